"""The command line. It only parses and dispatches; each command imports what it needs."""

import argparse
import importlib
import io
import os
import sqlite3
import sys
from contextlib import closing

from bot.jobs import READER
from engine.problems import Refusal
from engine.worker import Worker


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="bilance", description="A senior financial adviser's analysis of a Czech company's statements."
    )
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(
        name: str, handler: str, summary: str, files: str = "", settings: bool = False
    ) -> argparse.ArgumentParser:
        sub = commands.add_parser(name, help=summary, description=summary)
        sub.set_defaults(handler=handler)
        sub.add_argument("--lang", choices=("cs", "en"), help="the language of the output (default: cs)")
        if files:
            sub.add_argument("files", nargs=files, metavar="FILE", help="statements, and perhaps a sector table")
        if files and name != "chat":
            sub.add_argument("--unit", choices=("ones", "thousands", "millions"), help="where a file does not state it")
            sub.add_argument(
                "--period", metavar="DATE", help="the year or closing date, where a file does not state it"
            )
            sub.add_argument("--months", type=int, choices=range(1, 24), metavar="N", help="the length of the periods")
            sub.add_argument("--replace", action="store_true", help="where files contradict each other, the later wins")
        if settings:
            sub.add_argument(
                "--set", action="append", default=[], metavar="NAME=VALUE", help="a setting, a band's limit or a fact"
            )
        return sub

    command("run", "serve:run", "Run the Telegram bot, with its alerts.")
    chat = command("chat", "talk:chat", "The same conversation in the terminal, with no token.", "*")
    chat.add_argument("--example", action="store_true", help="start with the example company")
    analyze = command("analyze", "analysis:analyze", "One company's diagnosis. Stores nothing.", "+", settings=True)
    analyze.add_argument("--json", action="store_true", help="every figure, indicator and finding")
    ask = command(
        "ask", "talk:ask", "Answer questions in order, as one conversation. Stores nothing.", "+", settings=True
    )
    ask.add_argument("-q", "--question", action="append", required=True)
    ask.add_argument("--json", action="store_true", help="a list with each answer's status, decision and text")
    ask.add_argument("--now", metavar="ISO_DATE", help="act as if this were today")
    report = command("report", "analysis:report", "The full report.", "+", settings=True)
    report.add_argument("-o", "--output", required=True, metavar="OUT.pdf|OUT.docx|OUT.xlsx")
    report.add_argument("--for", dest="audience", choices=("owner", "bank", "analyst"), default="analyst")
    lookup = command("lookup", "lookup:lookup", "What the public registers say about a company.")
    lookup.add_argument("ico", metavar="ICO")
    lookup.add_argument("--json", action="store_true")
    lookup.add_argument("--download", metavar="FOLDER", help="save its latest filed statements there")
    screen = command("screen", "screen:screen", "Indicators and verdicts for a table of many companies.", settings=True)
    screen.add_argument("table", metavar="TABLE.csv", help="columns company, year and figure keys")
    screen.add_argument("--indicators-only", action="store_true", help="skip the rules")
    rules = command("rules", "rule_tools:rules", "List, check or test the rules, with those in BILANCE_RULES.")
    rules.add_argument("action", nargs="?", choices=("list", "check", "test"), default="list")
    alerts = command("alerts", "serve:alerts", "One pass of due alerts, sent through Telegram.")
    alerts.add_argument(
        "--now", nargs="?", metavar="ISO_TIME", help="act as if it were this time (Prague's, if it has no zone)"
    )
    importer = command("import", "upkeep:import_files", "Add files to a chat, or tie a folder to it.", "*")
    importer.add_argument("--chat", type=int, required=True, metavar="ID", help="the number that /settings shows")
    importer.add_argument("--watch", metavar="FOLDER", help="import whatever appears in this folder")
    importer.add_argument("--unwatch", metavar="FOLDER", help="stop doing so")
    command("backup", "upkeep:backup", "Copy the database, safely while the bot runs.").add_argument(
        "file", metavar="FILE"
    )
    command("restore", "upkeep:restore", "Put a backup into an empty data folder.").add_argument("file", metavar="FILE")
    doctor = command("doctor", "upkeep:doctor", "Check the token, the data folder, the rule engine and OCR.")
    doctor.add_argument("--registers", action="store_true", help="also ask each public register one question")
    return parser


def main(arguments: list[str] | None = None) -> int:
    args = build_parser().parse_args(arguments)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    with closing(Worker()) as worker:
        if getattr(args, "files", None):
            worker.start(READER)  # it loads while this process does
        from bot.texts import Texts

        t = Texts(args.lang or "cs")
        module, _, function = args.handler.partition(":")
        try:
            getattr(importlib.import_module(f"bot.commands.{module}"), function)(args, worker, t)
            sys.stdout.flush()
        except Refusal as refusal:
            print(t.refusal(refusal).plain(), file=sys.stderr)
            return 2
        except sqlite3.DatabaseError as error:
            print(t.plain("refusal.storage_unusable", path="BILANCE_DATA", cause=error), file=sys.stderr)
            return 2
        except BrokenPipeError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        except KeyboardInterrupt:
            return 130
    return 0
