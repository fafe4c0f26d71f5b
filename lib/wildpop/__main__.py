"""`python -m wildpop`."""

from wildpop.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
