"""Groups, forums, and messages that come in pieces or are edited."""

import time

from tests.support.samples import small_company
from tests.support.serving import bot as bot
from tests.support.telegram_server import ANONYMOUS

STATEMENTS = small_company({2023: {}, 2024: {"short": 500}})
GROUP = -100


def erase_button(message):
    return next(data for data in message["buttons"].values() if data.startswith("erase|"))


async def companies(service):
    return await service.desk.run(lambda: service.desk.db.table("companies").count)


async def test_only_an_administrator_exports_or_erases_and_only_the_asker_confirms(bot, telegram):
    telegram.administrators[GROUP] = {1, 2}
    async with bot() as service:
        telegram.upload(GROUP, STATEMENTS, user=3, caption="@bilance_bot")
        await telegram.reply(GROUP, "Vzor")
        for command in ("/export", "/erase"):
            telegram.say(GROUP, command, user=3)
            assert not (await telegram.reply(GROUP, "správce"))["file"]
        telegram.say(GROUP, "/erase", user=1)
        confirm = erase_button(await telegram.reply(GROUP, "Opravdu"))
        for user, answer in ((3, "správce"), (2, "kdo o ně požádal")):
            telegram.press(GROUP, confirm, user=user)
            await telegram.reply(GROUP, answer)
        assert await companies(service) == 1
        telegram.press(GROUP, confirm, user=1)
        await telegram.reply(GROUP, "smazáno")
        assert await companies(service) == 0


async def test_an_anonymous_administrator_is_known_by_the_group(bot, telegram):
    telegram.administrators[GROUP] = {1}
    async with bot(allowed_users=frozenset({ANONYMOUS["id"], GROUP, 1})):
        telegram.say(-200, "/start", anonymous=True)
        assert "ID -200" in (await telegram.reply(-200, "anonymně"))["text"]
        telegram.say(GROUP, "/erase", anonymous=True)
        telegram.press(GROUP, erase_button(await telegram.reply(GROUP, "Opravdu")), user=1)
        await telegram.reply(GROUP, "smazáno")


async def test_answers_and_alerts_go_to_their_topics(bot, telegram, tmp_path):
    topics = telegram.forums[GROUP] = {None: True, 7: True, 8: True, 9: True}
    async with bot() as service:
        telegram.upload(GROUP, STATEMENTS, user=1, caption="@bilance_bot", topic=7)
        assert (await telegram.reply(GROUP, "Vzor"))["topic"] == 7
        telegram.say(GROUP, "@bilance_bot hlídej běžnou likviditu pod 1,1", user=1, topic=8)
        assert (await telegram.reply(GROUP, "1,1"))["topic"] == 8
        telegram.say(GROUP, "/help", user=1, message_thread_id=55)  # a chain of replies in the general topic
        assert (await telegram.reply(GROUP, "Ptejte se"))["topic"] is None

        conversation, worse = service.desk.conversation, small_company({2025: {"short": 900}}).encode()
        outcomes = await service.workshop.read([("2025.csv", worse)], GROUP)
        await service.desk.write(
            lambda: conversation.post(GROUP, conversation.receive(GROUP, outcomes, unattended=True))
        )
        assert (await telegram.reply(GROUP, "2025"))["topic"] == 8
        await service.alert_pass(time.time() + 8 * 86400)
        assert (await telegram.reply(GROUP, "první přehled"))["topic"] == 7

        topics[9] = False
        del topics[8]
        for gone in (8, 9):
            telegram.say(GROUP, "/help", user=1, topic=gone)
            assert (await telegram.reply(GROUP, "Ptejte se"))["topic"] is None


async def test_replying_to_a_colleagues_file_reads_it(bot, telegram):
    async with bot():
        file = telegram.upload(GROUP, STATEMENTS, user=1)["message"]
        telegram.say(GROUP, "@bilance_bot", user=2, reply_to_message=file)
        await telegram.reply(GROUP, "Vzor")


async def test_a_caption_gives_the_unit_or_asks_but_lends_no_rights(bot, telegram):
    without_unit = small_company({2023: {}, 2024: {}}, caption="")
    async with bot():
        telegram.upload(1, without_unit, caption="v tisících Kč")
        assert "Vzor" in (await telegram.reply(1))["text"]
        telegram.upload(2, STATEMENTS, caption="jaká je běžná likvidita?")
        await telegram.reply(2, "1,20")
        telegram.upload(GROUP, STATEMENTS, user=3, caption="/export")
        await telegram.reply(GROUP, "správce")


async def test_an_album_may_start_with_a_video(bot, telegram):
    video = {"file_id": "v", "file_unique_id": "v", "width": 1, "height": 1, "duration": 1}
    async with bot():
        telegram.push(message=telegram.message(1, video=video, media_group_id="a"))
        telegram.photo(1, STATEMENTS, media_group_id="a")
        assert "Vzor" in (await telegram.reply(1))["text"]


async def test_an_edit_is_answered_but_a_reaction_is_not(bot, telegram):
    async with bot():
        telegram.upload(1, STATEMENTS)
        await telegram.reply(1, "Vzor")
        question = telegram.say(1, "zásoby")
        await telegram.reply(1, "150")
        telegram.edit(question)
        telegram.edit(question, text="běžná likvidita")
        assert "1,20" in (await telegram.reply(1))["text"]
        forgot_the_mention = telegram.upload(GROUP, STATEMENTS, user=1)
        telegram.edit(forgot_the_mention, caption="@bilance_bot")
        await telegram.reply(GROUP, "Vzor")


def with_notes(length):
    """The statements, with so many characters of other lines between their heading and their rows."""
    first, rest = STATEMENTS.split("\n", 1)
    return f"{first}\n" + ("poznámka k výkazu\n" * length)[: length - 1] + f"\n{rest}".rstrip()


async def stored_texts(service, chat):
    query = "select content from originals join uploads on uploads.id = upload_id where chat_id = ?"
    return await service.desk.run(lambda: [row[0].decode() for row in service.desk.db.execute(query, [chat])])


async def test_a_long_paste_is_one_upload_however_it_was_cut(bot, telegram):
    inside_an_amount = with_notes(4096 - STATEMENTS.rindex("150") - 1)
    assert inside_an_amount[4095:4098] == "150"
    async with bot() as service:
        telegram.paste(1, with_notes(7000), look_back=2000)
        telegram.say(1, "/help")
        telegram.paste(2, inside_an_amount)
        telegram.say(GROUP, "@bilance_bot " + with_notes(4000).rpartition("výkazu\n")[0] + "výkazu", user=1)
        telegram.say(GROUP, "kdo jde na oběd v 12", user=2)
        telegram.say(GROUP, with_notes(4000).rpartition("výkazu\n")[2], user=1)
        for chat, text in ((1, with_notes(7000)), (2, inside_an_amount), (GROUP, with_notes(4000))):
            await telegram.reply(chat, "Vzor")
            assert await stored_texts(service, chat) == [text]
        await telegram.reply(1, "Ptejte se")


async def test_what_follows_a_long_message_is_not_swallowed(bot, telegram):
    async with bot():
        for chat, following, answer in ((1, "/help", "Ptejte se"), (2, "běžná likvidita 2024", "1,20")):
            telegram.say(chat, with_notes(3600 - len(STATEMENTS)))
            telegram.say(chat, following)
            assert "Vzor" in (await telegram.reply(chat))["text"]
            await telegram.reply(chat, answer)
        telegram.say(2, "běžná likvidita 2023\nzásoby 2024\njaký byl zisk v roce 2024")
        assert "Nenašel" not in (await telegram.reply(2))["text"]
