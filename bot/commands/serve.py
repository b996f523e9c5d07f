"""run and alerts: the commands that talk to Telegram."""

import asyncio
import gc
import signal
import time
from argparse import Namespace
from contextlib import suppress
from datetime import datetime
from zoneinfo import ZoneInfo

from bot.commands.inputs import loaded_rules
from bot.config import Config
from bot.logs import start_logging
from bot.texts import Texts
from bot.transport.service import Service
from engine.problems import Refusal

DELIVERY_SECONDS = 60  # how long `alerts` keeps trying after the last message that got through


def _configured() -> Config:
    config = Config.from_environment()
    start_logging(config.token, config.webhook.secret if config.webhook else "")
    return config


def run(_args: Namespace, _worker: object, _t: Texts) -> None:
    config = _configured()

    async def serve(service: Service) -> None:
        task = asyncio.current_task()
        assert task
        for stop in (signal.SIGINT, signal.SIGTERM):
            asyncio.get_running_loop().add_signal_handler(stop, task.cancel)
        with suppress(asyncio.CancelledError):
            async with service.running():
                # A full collection stops every thread. Spare it what is loaded for good, and make it rarer.
                gc.freeze()
                gc.set_threshold(20_000)
                await service.until_it_fails()

    with loaded_rules() as reasoner:
        reasoner.check()
        asyncio.run(serve(Service(config, reasoner)))


def _moment(text: str | None) -> float:
    if not text:
        return time.time()
    try:
        moment = datetime.fromisoformat(text)
    except ValueError:
        raise Refusal("bad_date", value=text) from None
    return (moment if moment.tzinfo else moment.replace(tzinfo=ZoneInfo("Europe/Prague"))).timestamp()


def alerts(args: Namespace, _worker: object, t: Texts) -> None:
    now, config = _moment(args.now), _configured()

    async def one_pass(service: Service) -> int:
        async with service.connected():
            await service.folders.read_all()
            await service.clerk.drain(now)
            await service.alert_pass(now)
            return await service.sender.flush(DELIVERY_SECONDS)

    with loaded_rules() as reasoner:
        service = Service(config, reasoner)
        if asyncio.run(one_pass(service)):
            raise Refusal("telegram_unreachable")
    print(t.plain("operation.sent", count=service.sender.sent))
