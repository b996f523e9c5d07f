"""Wires the Telegram bot together, starts it and stops it."""

import asyncio
import fcntl
import logging
import time
from collections.abc import AsyncIterator, Callable, Iterator
from contextlib import asynccontextmanager, contextmanager, suppress
from urllib.parse import urlsplit

from telegram import Update
from telegram.error import BadRequest, Conflict, InvalidToken, TelegramError
from telegram.ext import Application, ApplicationBuilder, TypeHandler

from bot.asking.understand import warm_up
from bot.chores import repeat
from bot.config import Config
from bot.registers.clerk import Clerk
from bot.rounds.passes import pass_steps
from bot.texts import Texts, messages
from bot.transport.cluster import Cluster
from bot.transport.desk import Desk
from bot.transport.inbox import StoringQueue
from bot.transport.intake import Intake
from bot.transport.lanes import Lanes
from bot.transport.sender import Sender
from bot.transport.updates import WANTED_UPDATES
from bot.transport.watched_folders import WatchedFolders
from bot.transport.workshop import Workshop
from engine.problems import Refusal
from engine.worker import where_it_failed
from rules.reasoner import Reasoner
from storage import queues

SWEEP_SECONDS, PASS_SECONDS, REPORT_SECONDS = 1.0, 30.0, 3600.0
TOKEN_CHECK_SECONDS = 300.0
GRACE_SECONDS = 5.0
_LIBRARY_TASKS = ("polling_task", "update_fetcher")  # it starts them, and tells nobody when they die
log = logging.getLogger("bilance")


def application_builder(config: Config) -> ApplicationBuilder:
    builder = ApplicationBuilder().token(config.token).job_queue(None).read_timeout(15).pool_timeout(30)
    return builder.base_url(f"{config.api_url}/bot").base_file_url(f"{config.api_url}/file/bot")


class Service:
    def __init__(self, config: Config, reasoner: Reasoner, clock: Callable[[], float] = time.time) -> None:
        self.config, self.clock = config, clock
        self.cluster = Cluster(config.cluster) if config.cluster else None
        self.desk, self.workshop = Desk(config.data, reasoner, clock), Workshop(config.scan_workers, self.cluster)
        self.folders = WatchedFolders(self.desk, self.workshop, clock)
        self._failures: asyncio.Queue[Refusal] = asyncio.Queue()
        queue = StoringQueue(self.desk, config.allowed_users)
        self.application: Application = application_builder(config).update_queue(queue).build()
        bot = self.application.bot
        self.sender = Sender(bot, self.desk, self.workshop)
        self.lanes = Lanes(bot, self.desk, Intake(bot, self.workshop, self.sender.pacer), self.sender)
        self.clerk = Clerk(self.desk.conversation, self.desk.write, self.lanes.read_fetched, self.sender.wake)
        queue.is_full, queue.on_mail = self.lanes.is_full, self.sender.wake
        self.application.add_handler(TypeHandler(Update, self.lanes.accept))
        self.sender.on_bad_token = lambda: self._failures.put_nowait(Refusal("bad_token"))

    @asynccontextmanager
    async def connected(self, patient: bool = False) -> AsyncIterator[None]:
        """`patient`: wait for Telegram to become reachable."""
        census = self.workshop.scan_queue.admit
        links = [asyncio.create_task(self.cluster.keep_in_touch(census), name="cluster")] if self.cluster else []
        self._supervise(links)
        try:
            await self._initialize(patient)
            yield
        except InvalidToken:
            raise Refusal("bad_token") from None  # its message quotes the token
        finally:
            await _cancel([*self.folders.tasks.values(), *links])
            await self.sender.finish(GRACE_SECONDS)
            await self.application.shutdown()
            self.workshop.close()
            self.desk.close()

    async def _initialize(self, patient: bool) -> None:
        while True:
            try:
                return await self.application.initialize()
            except InvalidToken:
                raise
            except TelegramError as error:
                if not patient:
                    raise Refusal("telegram_unreachable") from None
                log.warning("Telegram cannot be reached (%s); trying again", type(error).__name__)
                await asyncio.sleep(3)

    @asynccontextmanager
    async def running(self) -> AsyncIterator[None]:
        self.workshop.warm_up()
        async with self.connected(patient=True):
            with self._only_instance():
                await self.desk.run(warm_up)
                unfinished = await self.desk.run(lambda: queues.unfinished_updates(self.desk.db))
                for payload in unfinished:
                    await self.lanes.accept(Update.de_json(payload, self.application.bot))
                await self.application.start()
                chores = [asyncio.create_task(self._publish_commands())]
                try:
                    await self._listen()
                    log.info(
                        "Running, by %s; %d updates resumed",
                        "webhook" if self.config.webhook else "polling",
                        len(unfinished),
                    )
                    chores += (endless := self._start_chores())
                    library = [task for task in asyncio.all_tasks() if task.get_name().endswith(_LIBRARY_TASKS)]
                    self._supervise(endless + library)
                    yield
                finally:
                    await self._stop(chores)

    def _start_chores(self) -> list[asyncio.Task[None]]:
        repeated = {
            "sending": (self.sender.sweep, SWEEP_SECONDS),
            "alerts": (self._alert_pass_now, PASS_SECONDS),
            "folders": (self.folders.look, PASS_SECONDS),
            "report": (self._report, REPORT_SECONDS),
        }
        if self.config.webhook:
            repeated["token"] = (self._check_token, TOKEN_CHECK_SECONDS)
        tasks = [asyncio.create_task(repeat(chore, seconds), name=name) for name, (chore, seconds) in repeated.items()]
        return [*tasks, asyncio.create_task(self.clerk.serve(), name="registers")]

    def _supervise(self, tasks: list[asyncio.Task[None]]) -> None:
        def note_the_end(task: asyncio.Task[None]) -> None:
            error = asyncio.CancelledError() if task.cancelled() else task.exception()
            name, cause = task.get_name().rpartition(":")[2], where_it_failed(error) if error else "returned"
            self._failures.put_nowait(
                Refusal("bad_token")
                if isinstance(error, InvalidToken)
                else Refusal("task_died", task=name, cause=cause)
            )

        for task in tasks:
            task.add_done_callback(note_the_end)

    async def until_it_fails(self) -> None:
        """Raises when a task ends that the bot cannot do without: a dead process gets restarted, a deaf one does not."""
        raise await self._failures.get()

    async def _check_token(self) -> None:
        """A webhook whose token was revoked just falls silent."""
        try:
            await self.application.bot.get_me()
        except InvalidToken:
            self._failures.put_nowait(Refusal("bad_token"))
        except TelegramError as error:
            log.warning("Telegram cannot be reached (%s)", type(error).__name__)

    @contextmanager
    def _only_instance(self) -> Iterator[None]:
        with (self.config.data / "run.lock").open("w") as lock:
            try:
                fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                raise Refusal("already_running", path=str(self.config.data)) from None
            yield

    async def _listen(self) -> None:
        updater, webhook = self.application.updater, self.config.webhook
        assert updater
        if webhook is None:
            await updater.start_polling(
                timeout=25, bootstrap_retries=-1, allowed_updates=WANTED_UPDATES, error_callback=_polling_failed
            )
            return
        try:
            await updater.start_webhook(
                listen=webhook.host, port=webhook.port, url_path=urlsplit(webhook.url).path, webhook_url=webhook.url,
                secret_token=webhook.secret, allowed_updates=WANTED_UPDATES, bootstrap_retries=2,
            )  # fmt: skip
        except OSError:
            raise Refusal("cannot_listen", address=f"{webhook.host}:{webhook.port}") from None
        except BadRequest as error:
            raise Refusal("webhook_refused", cause=error.message.replace(self.config.token, "***")) from None
        except TelegramError as error:
            raise Refusal("bad_token" if isinstance(error, InvalidToken) else "telegram_unreachable") from None

    async def _stop(self, chores: list[asyncio.Task[None]]) -> None:
        if self.application.updater and self.application.updater.running:
            # It may be waiting for a database that cannot be written, and it raises again what its polling died of.
            with suppress(Exception):
                await asyncio.wait_for(self.application.updater.stop(), 2 * GRACE_SECONDS)
        with suppress(Exception):
            await asyncio.wait_for(self.application.stop(), 2 * GRACE_SECONDS)
        await _cancel(chores)
        await self.lanes.finish(GRACE_SECONDS)
        log.info("Stopped")

    async def _publish_commands(self) -> None:
        for language, audiences in (("en", [None]), ("cs", ["cs", "sk"])):
            t = Texts(language)
            commands = [(key.partition(".")[2], t.plain(key)) for key in messages() if key.startswith("command.")]
            for audience in audiences:
                with suppress(TelegramError):  # the menu of the last start stays
                    await self.application.bot.set_my_commands(commands, language_code=audience)

    async def _alert_pass_now(self) -> None:
        await self.alert_pass(self.clock())

    async def alert_pass(self, now: float) -> None:
        for step in pass_steps(self.desk.conversation, now):
            while await self.desk.run(step):
                pass

    async def _report(self) -> None:
        waiting = await self.desk.run(lambda: self.desk.db.table("outbox").count)
        log.info(
            "Since the start: %d updates handled, %d messages sent; %d waiting",
            self.lanes.handled,
            self.sender.sent,
            waiting,
        )


def _polling_failed(error: TelegramError) -> None:
    hint = ": another program is using this token" if isinstance(error, Conflict) else ""
    log.warning("Polling failed (%s)%s", type(error).__name__, hint)


async def _cancel(tasks: list[asyncio.Task[None]]) -> None:
    for task in tasks:
        task.cancel()
    await asyncio.gather(*tasks, return_exceptions=True)
