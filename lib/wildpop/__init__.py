"""Five Russian wildlife population models, and the methods behind them."""

from wildpop.errors import InputError

__all__ = ["InputError"]
