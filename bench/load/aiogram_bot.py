"""The peer: one durable SQLite write and one reply for each update, with aiogram's defaults."""

import asyncio
import os
import sqlite3

from aiogram import Bot, Dispatcher
from aiogram.client.session.aiohttp import AiohttpSession
from aiogram.client.telegram import TelegramAPIServer
from aiogram.types import Message

store = sqlite3.connect("pantry.db", isolation_level=None)
store.execute("PRAGMA journal_mode = WAL")
store.execute("PRAGMA synchronous = FULL")
store.execute("CREATE TABLE pantry (chat INTEGER, food TEXT, amount INTEGER, PRIMARY KEY (chat, food))")
dispatcher = Dispatcher()


@dispatcher.message()
async def add(message: Message) -> None:
    _, verb, amount, food = message.text.split()
    store.execute(
        "INSERT INTO pantry VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET amount = excluded.amount",
        (message.chat.id, food, 0 if verb == "used" else int(amount)),
    )
    await message.answer(f"Noted: {verb} {amount} {food}.")


async def main() -> None:
    session = AiohttpSession(api=TelegramAPIServer.from_base(os.environ["TELEGRAM_API_URL"]))
    await dispatcher.start_polling(Bot(os.environ["TELEGRAM_BOT_TOKEN"], session=session))


asyncio.run(main())
