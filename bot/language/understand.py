"""Kept until the transport imports warm_up from bot.asking."""

from bot.asking.understand import warm_up as warm_up
