"""The schema, one step per storage version. A released step never changes: add another."""

from collections.abc import Callable

from sqlite_utils import Database

_VERSION_1 = """
create table chats (
    id integer primary key,
    language text not null,
    language_chosen integer not null default 0,
    time_zone text not null default 'Europe/Prague',
    digest text not null default 'weekly',
    digest_hour integer not null default 8,
    digest_weekday integer not null default 0,
    next_digest_at real,
    last_digest_at real,
    blocked integer not null default 0,
    active_company integer,
    context text not null default '{}'
);
create index chats_by_digest on chats (next_digest_at);
create table companies (
    id integer primary key autoincrement,
    chat_id integer not null references chats on delete cascade on update cascade,
    name text,
    ico text,
    currency text not null,
    version text not null,
    profile text not null default '{}',
    summary text not null default '{}',
    alerts text not null default '{}'
);
create index companies_by_chat on companies (chat_id);
create table uploads (
    id integer primary key autoincrement,
    chat_id integer not null references chats on delete cascade on update cascade,
    company_id integer references companies on delete cascade,
    name text not null,
    sha256 text not null,
    size integer not null,
    received_at real not null,
    reading text not null,
    unique (chat_id, sha256)
);
create index uploads_by_company on uploads (company_id);
create table originals (
    id integer primary key,
    upload_id integer not null references uploads on delete cascade,
    name text not null,
    content blob not null
);
create index originals_by_upload on originals (upload_id);
create table corrections (
    company_id integer not null references companies on delete cascade,
    period_end text not null,
    key text not null,
    value real not null,
    primary key (company_id, period_end, key)
);
create table watches (
    id integer primary key autoincrement,
    company_id integer not null references companies on delete cascade,
    key text not null,
    side text not null,
    threshold real not null,
    state text not null default 'ok',
    snoozed_until real not null default 0,
    unique (company_id, key, side)
);
create table folders (
    path text primary key,
    chat_id integer not null references chats on delete cascade on update cascade,
    seen text not null default '{}'
);
create table inbox (
    update_id integer primary key,
    chat_id integer,
    payload text,
    attempts integer not null default 0,
    received_at real not null
);
create table outbox (
    id integer primary key autoincrement,
    chat_id integer not null,
    payload text not null,
    attempts integer not null default 0,
    not_before real not null default 0,
    claimed_by integer,
    claimed_until real not null default 0
);
create index outbox_by_chat on outbox (chat_id)
"""

_VERSION_2 = """
create table subjects (
    chat_id integer not null references chats on delete cascade on update cascade,
    ico text not null,
    checks text not null default '{}',
    filings_read text not null default '[]',
    watched_since real,
    standing_due_at real not null default 0,
    filings_due_at real not null default 0,
    primary key (chat_id, ico)
);
create index subjects_by_ico on subjects (ico);
create index companies_by_ico on companies (chat_id, ico);
create table lookups (
    id integer primary key autoincrement,
    chat_id integer not null references chats on delete cascade on update cascade,
    kind text not null,
    payload text not null,
    attempts integer not null default 0,
    not_before real not null default 0
);
create index lookups_by_chat on lookups (chat_id, kind);
create table register_answers (
    ico text not null,
    source text not null,
    answer text not null,
    received_at real not null,
    primary key (ico, source)
);
create table register_requests (
    address text not null,
    sent_at real not null
);
create index register_requests_by_time on register_requests (address, sent_at);
create table register_pauses (
    address text primary key,
    problem text not null,
    failures integer not null,
    failed_at real not null,
    seconds real not null
);
create trigger forget_answers after delete on subjects
when not exists (select 1 from subjects where ico = old.ico)
begin delete from register_answers where ico = old.ico; end
"""


def _step(script: str) -> Callable[[Database], None]:
    def run(db: Database) -> None:
        for statement in script.split(";\n"):  # a script would commit, and a step must be all or nothing
            db.execute(statement)

    return run


STEPS = [_step(_VERSION_1), _step(_VERSION_2)]
