"""A strict Bot API server on loopback. It refuses what Telegram refuses, and can be told to fail."""

import asyncio
import email.policy
import html
import itertools
import json
import re
import threading
import time
from collections import defaultdict, deque
from email.parser import BytesParser
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, unquote

TOKEN = "123456:TEST-token-that-must-not-leak"
BOT = {"id": 123456, "is_bot": True, "first_name": "Bilance", "username": "bilance_bot"}
# The fields that the bot may use, the required ones marked. A test checks them against the published specification.
METHODS = {
    "getMe": "",
    "deleteWebhook": "drop_pending_updates",
    "setWebhook": "url! secret_token allowed_updates max_connections drop_pending_updates",
    "getUpdates": "offset limit timeout allowed_updates",
    "getFile": "file_id!",
    "setMyCommands": "commands! language_code",
    "answerCallbackQuery": "callback_query_id!",
    "getChatAdministrators": "chat_id!",
    "sendMessage": "chat_id! text! message_thread_id parse_mode reply_markup link_preview_options disable_notification",
    "sendPhoto": "chat_id! photo! message_thread_id caption parse_mode reply_markup",
    "sendDocument": "chat_id! document! message_thread_id caption parse_mode reply_markup",
    "editMessageText": "chat_id message_id text reply_markup",
    "deleteMessage": "chat_id! message_id!",
}
ANONYMOUS = {"id": 1087968824, "is_bot": True, "first_name": "Group", "username": "GroupAnonymousBot"}
FILE_UNAVAILABLE = "Bad Request: wrong file_id or the file is temporarily unavailable"
_TAG = re.compile(r"<(/?)(b|i|u|s|code|pre)>")


class Rejected(Exception):
    def __init__(self, description, code=400, **parameters):
        super().__init__(description)
        self.body = {
            "ok": False,
            "error_code": code,
            "description": description,
            **({"parameters": parameters} if parameters else {}),
        }


class Declined(Rejected):
    """For a reason that the bot could not have known."""


def visible_text(markup, longest):
    opened = []
    for closing, tag in _TAG.findall(markup):
        if not closing:
            opened.append(tag)
        elif not opened or opened.pop() != tag:
            raise Rejected("Bad Request: can't parse entities: unmatched end tag")
    bare = _TAG.sub("", markup)
    if opened or re.search(r"[<>]|&(?!lt;|gt;|amp;|quot;|#\d+;)", bare):
        raise Rejected("Bad Request: can't parse entities")
    if len(html.unescape(bare).encode("utf-16-le")) // 2 > longest:
        raise Rejected("Bad Request: message is too long")
    return html.unescape(bare)


class TelegramServer:
    def __init__(self):
        self.sent = defaultdict(list)  # by chat
        self.calls = []
        self.violations = []
        self.failures = defaultdict(deque)  # by method: Rejected errors to answer with, or "drop"
        self.pending = deque()
        self.files = {}
        self.webhook = None
        self.token = TOKEN
        self.administrators = defaultdict(set)  # by chat
        self.forums = {}  # by chat: whether each topic is open; None is the general one
        self.local_folder = None  # of a server started with --local
        self.largest_upload = 50 * 2**20
        self._sizes = {}
        self._wanted = None
        self._ids = itertools.count(1)
        self._arrived = threading.Condition()
        self._closed = False
        server = self

        class Handler(BaseHTTPRequestHandler):
            protocol_version = "HTTP/1.1"
            disable_nagle_algorithm = True

            def do_POST(self):
                length = int(self.headers.get("Content-Length", 0))
                body = self.rfile.read(length)
                answer = (
                    server._serve(unquote(self.path), self.headers.get("Content-Type", ""), body)
                    if len(body) == length
                    else None
                )
                if answer is None:
                    self.close_connection = True
                    return
                self.send_response(answer[0])
                self.send_header("Content-Length", str(len(answer[1])))
                self.end_headers()
                self.wfile.write(answer[1])

            do_GET = do_POST

            def log_message(self, *_):
                pass

        class Server(ThreadingHTTPServer):
            request_queue_size = 512

            def handle_error(self, *_):
                """A killed bot drops its connections."""

        self._http = Server(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self._http.server_port}"
        threading.Thread(target=self._http.serve_forever, args=(0.02,), daemon=True).start()

    def close(self):
        with self._arrived:
            self._closed = True
            self._arrived.notify_all()
        self._http.shutdown()
        self._http.server_close()
        assert not self.violations

    def environment(self, folder):
        return {"BILANCE_TOKEN": TOKEN, "BILANCE_API_URL": self.url, "BILANCE_DATA": str(folder)}

    def message(self, chat, user=None, language="cs", topic=None, anonymous=False, **fields):
        sender = {"id": user or abs(chat), "is_bot": False, "first_name": "A", "language_code": language}
        message = {
            "message_id": next(self._ids),
            "date": int(time.time()),
            "chat": {"id": chat, "type": "private" if chat > 0 else "group"},
            "from": sender,
        }
        if chat in self.forums:
            message["chat"] |= {"type": "supergroup", "is_forum": True}
        if anonymous:
            message |= {"from": ANONYMOUS, "sender_chat": message["chat"]}
        if topic:
            opening = {**message, "message_id": topic, "forum_topic_created": {"name": "T", "icon_color": 0}}
            message |= {"message_thread_id": topic, "is_topic_message": True, "reply_to_message": opening}
        return message | fields

    def update(self, **fields):
        return {"update_id": next(self._ids), **fields}

    def push(self, **fields):
        with self._arrived:
            update = self.update(**fields)
            if self._wanted is None or fields.keys() <= self._wanted:
                self.pending.append(update)
            self._arrived.notify_all()
        return update

    def say(self, chat, text, **fields):
        return self.push(message=self.message(chat, text=text, **fields))

    def edit(self, update, **fields):
        return self.push(edited_message={**update["message"], "edit_date": int(time.time()), **fields})

    def paste(self, chat, text, look_back=0, **fields):
        """As an app cuts it: at the first line break within `look_back` of the limit, or else at the limit."""
        while text:
            cut = text.find("\n", 4096 - look_back, 4096) if len(text) > 4096 else len(text)
            cut = cut if cut > 0 else 4096
            self.say(chat, text[:cut].strip(), **fields)
            text = text[cut:].strip()

    def _file(self, content, size=None):
        file_id = f"file{next(self._ids)}"
        self.files[file_id] = content.encode() if isinstance(content, str) else content
        self._sizes[file_id] = size or len(content)
        return {"file_id": file_id, "file_unique_id": file_id, "file_size": self._sizes[file_id]}

    def upload(self, chat, content, name="vykazy.csv", size=None, **fields):
        return self.push(
            message=self.message(chat, document={**self._file(content, size), "file_name": name}, **fields)
        )

    def photo(self, chat, content, **fields):
        sizes = [
            {**self._file(b"thumbnail"), "width": 68, "height": 90},
            {**self._file(content), "width": 960, "height": 1280},
        ]
        return self.push(message=self.message(chat, photo=sizes, **fields))

    def press(self, chat, data, **fields):
        message = self.message(chat, **fields)
        return self.push(
            callback_query={
                "id": str(next(self._ids)),
                "from": message["from"],
                "chat_instance": "1",
                "message": message,
                "data": data,
            }
        )

    async def until(self, condition, seconds=240):
        """The limit only keeps a broken test from hanging."""
        deadline = time.monotonic() + seconds
        while not (result := condition()):
            assert time.monotonic() < deadline, "it never happened"
            await asyncio.sleep(0.01)
        return result

    async def reply(self, chat, containing=""):
        """Waits for the chat's next such message, and takes it."""
        found = await self.until(
            lambda: next((message for message in self.sent[chat] if containing in message["text"]), None)
        )
        self.sent[chat].remove(found)
        return found

    def _serve(self, path, content_type, body):
        if path.startswith(f"/file/bot{TOKEN}/"):
            content = self.files.get(path.rpartition("/")[2])
            return (200, content) if content is not None else (404, b'{"ok": false, "description": "Not Found"}')
        prefix, _, method = path.rpartition("/")
        try:
            if prefix != f"/bot{self.token}":
                raise Rejected("Unauthorized", 401)
            if self.failures[method]:
                if (failure := self.failures[method].popleft()) == "drop":
                    return None
                raise (
                    Rejected(FILE_UNAVAILABLE) if method == "getFile" and failure.body["error_code"] > 404 else failure
                )
            try:
                result = self._call(method, _fields(content_type, body))
            except Declined:
                raise
            except Rejected as violation:
                self.violations.append((method, str(violation)))
                raise
        except Rejected as rejection:
            return rejection.body["error_code"], json.dumps(rejection.body).encode()
        return 200, json.dumps({"ok": True, "result": result}).encode()

    def _call(self, method, fields):
        if method not in METHODS:
            raise Rejected("Not Found", 404)
        allowed = METHODS[method].split()
        if (
            fields.keys() - {name.rstrip("!") for name in allowed}
            or {name[:-1] for name in allowed if name.endswith("!")} - fields.keys()
        ):
            raise Rejected(f"Bad Request: wrong fields {sorted(fields)}")
        self.calls.append(method)
        if method == "getMe":
            return BOT
        if "allowed_updates" in fields:
            self._wanted = set(json.loads(fields["allowed_updates"]))
        if method == "getUpdates":
            return self._updates(int(fields.get("offset", 0)), float(fields.get("timeout", 0)))
        if method == "getFile":
            return {"file_id": fields["file_id"], "file_unique_id": "u", "file_path": self._path(fields["file_id"])}
        if method == "getChatAdministrators":
            users = [self.message(user)["from"] for user in self.administrators[int(fields["chat_id"])]]
            return [{"status": "creator", "user": user, "is_anonymous": False} for user in users]
        if method == "setWebhook":
            if not fields["url"].startswith("https://") and not self.local_folder:
                raise Declined("Bad Request: bad webhook: An HTTPS URL must be provided for webhook")
            self.webhook = fields
        if method == "setMyCommands":
            for command in json.loads(fields["commands"]):
                if (
                    not re.fullmatch("[a-z0-9_]{1,32}", command["command"])
                    or not 1 <= len(command["description"]) <= 256
                ):
                    raise Rejected("Bad Request: BOT_COMMAND_INVALID")
        return self._message(method, fields) if method.startswith(("send", "edit")) else True

    def _path(self, file_id):
        if self.local_folder:
            (self.local_folder / file_id).write_bytes(self.files[file_id])
            return str(self.local_folder / file_id)
        if self._sizes[file_id] > 20 * 2**20:
            raise Declined("Bad Request: file is too big")
        return f"documents/{file_id}"

    def _topic(self, chat, fields):
        topic = int(fields["message_thread_id"]) if "message_thread_id" in fields else None
        topics = self.forums.get(chat, {None: True})
        if topic not in topics:
            raise (Declined if chat in self.forums else Rejected)("Bad Request: message thread not found")
        if not topics[topic]:
            raise Declined("Bad Request: TOPIC_CLOSED")
        return topic

    def _updates(self, offset, timeout):
        with self._arrived:
            while self.pending and self.pending[0]["update_id"] < offset:
                self.pending.popleft()
            self._arrived.wait_for(lambda: self.pending or self._closed, timeout)
            return list(itertools.islice(self.pending, 100))

    def _message(self, method, fields):
        markup = fields.get("text", fields.get("caption", ""))
        text = visible_text(
            markup if fields.get("parse_mode") == "HTML" else html.escape(markup, False),
            4096 if "text" in fields else 1024,
        )
        file = fields.get("photo") or fields.get("document")
        if not text.strip() and not file:
            raise Rejected("Bad Request: message text is empty")
        if file and len(file[1]) > (10 * 2**20 if "photo" in fields else self.largest_upload):
            raise Declined("Request Entity Too Large", 413)
        buttons = [
            button for row in json.loads(fields.get("reply_markup", "{}")).get("inline_keyboard", []) for button in row
        ]
        if len(buttons) > 100 or any(
            not button["text"] or not 1 <= len(button["callback_data"].encode()) <= 64 for button in buttons
        ):
            raise Rejected("Bad Request: BUTTON_DATA_INVALID")
        chat = int(fields["chat_id"])
        buttons = {button["text"]: button["callback_data"] for button in buttons}
        self.sent[chat].append(
            {
                "method": method,
                "text": text.replace("\u00a0", " "),
                "buttons": buttons,
                "file": file,
                "topic": self._topic(chat, fields) if method.startswith("send") else None,
                "at": time.monotonic(),
            }
        )
        return {**self.message(chat), "from": BOT}


def _fields(content_type, body):
    if not content_type.startswith("multipart/"):
        return dict(parse_qsl(body.decode()))
    parts = (
        BytesParser(policy=email.policy.HTTP)
        .parsebytes(f"Content-Type: {content_type}\r\n\r\n".encode() + body)
        .iter_parts()
    )
    return {
        part.get_param("name", header="content-disposition"): (part.get_filename(), part.get_payload(decode=True))
        if part.get_filename()
        else part.get_payload(decode=True).decode()
        for part in parts
    }
