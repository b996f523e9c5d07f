"""rules: list, check and test the rule base."""

from argparse import Namespace

from bot.commands.inputs import loaded_rules
from bot.texts import Html, Texts, escape
from engine.problems import Refusal


def rules(args: Namespace, _worker: object, t: Texts) -> None:
    with loaded_rules() as reasoner:
        known = reasoner.base.rules.values()
        if args.action == "list":
            for rule in known:
                kind = rule.severity or rule.verdict or rule.answers or ""
                print(
                    f"{rule.id:30} {rule.stage:12} {kind:9} {rule.title.plain(t.language) if rule.title else ''}".rstrip()
                )
            return
        reasoner.check()
        if args.action == "test" and (failures := reasoner.failed_examples()):
            raise Refusal("bad_rules", cause=Html("\n".join(escape(failure) for failure in failures)))
        examples = sum(len(rule.fires) + len(rule.quiet) for rule in reasoner.base.testable)
        print(t.plain(f"operation.rules_{args.action}", rules=len(known), examples=examples))
