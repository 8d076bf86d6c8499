"""The kaiki command. Each subcommand imports only what it needs, so `calc` and `convert` never load Django."""

import argparse
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path

from kaiki.config.runtime.errors import failures_as_one_line
from kaiki.config.runtime.signals import exit_on_stop_signals
from kaiki.exchange.kinds import KINDS


def main(argv: Sequence[str] | None = None) -> int:
    arguments = _parser().parse_args(argv)
    if arguments.command == "calc":
        from kaiki.calculator.command import run

        return run(arguments.file)
    if arguments.command == "convert":
        from kaiki.exchange import convert

        return convert.run(arguments.kind, arguments.file, dict(arguments.answer), explain=arguments.explain)
    exit_on_stop_signals()
    with failures_as_one_line():
        arguments.run(arguments)
    return 0


def _serve(arguments: argparse.Namespace) -> None:
    from kaiki.config.runtime.serving import serve

    serve(host=arguments.host, port=arguments.port, data_dir=arguments.data_dir, demo=arguments.demo)


def _token(arguments: argparse.Namespace) -> None:
    from kaiki.config.runtime.credentials import print_new_token

    print_new_token(arguments.username, arguments.data_dir)


def _password(arguments: argparse.Namespace) -> None:
    from kaiki.config.runtime.credentials import print_new_password

    print_new_password(arguments.username, arguments.data_dir)


def _backup(arguments: argparse.Namespace) -> None:
    from kaiki.config.runtime.backups import backup

    backup(arguments.file, arguments.data_dir, overwrite=arguments.overwrite)


def _restore(arguments: argparse.Namespace) -> None:
    from kaiki.config.runtime.restoring import restore

    restore(arguments.file, arguments.data_dir, overwrite=arguments.overwrite)


def _recompute(arguments: argparse.Namespace) -> None:
    from kaiki.config.runtime.recomputing import recompute_all

    recompute_all(arguments.data_dir)


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError("a port is a number from 0 to 65535")
    return int(text)


def _answer(text: str) -> tuple[str, str]:
    key, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError("an answer is KEY=VALUE, such as year=brood_year")
    return key, value


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="kaiki", description="Survey records and stock estimates for hatcheries.")
    parser.add_argument("--version", action="version", version=f"kaiki {version('kaiki')}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    with_data = argparse.ArgumentParser(add_help=False)
    with_data.add_argument(
        "--data-dir", type=Path, metavar="DIR", help="the data folder (default: KAIKI_DATA_DIR, or the user's own)"
    )

    serve = commands.add_parser("serve", parents=[with_data], help="run the web application")
    serve.add_argument("--demo", action="store_true", help="load the example data and users, once")
    serve.add_argument("--host", default="127.0.0.1", help="0.0.0.0 lets other computers in (default: %(default)s)")
    serve.add_argument("--port", type=_port, default=8000, help="0 picks a free one (default: %(default)s)")
    serve.set_defaults(run=_serve)

    token = commands.add_parser("token", parents=[with_data], help="print a new API token for a user")
    token.add_argument("username", metavar="USERNAME")
    token.set_defaults(run=_token)

    password = commands.add_parser("password", parents=[with_data], help="give a user a new password and print it")
    password.add_argument("username", metavar="USERNAME")
    password.set_defaults(run=_password)

    backup = commands.add_parser("backup", parents=[with_data], help="save everything to one file, even while serving")
    backup.add_argument("file", type=Path, metavar="FILE")
    backup.add_argument("--overwrite", action="store_true", help="replace FILE if it exists")
    backup.set_defaults(run=_backup)

    restore = commands.add_parser("restore", parents=[with_data], help="bring everything back from a backup")
    restore.add_argument("file", type=Path, metavar="FILE")
    restore.add_argument("--overwrite", action="store_true", help="replace existing data, after backing it up")
    restore.set_defaults(run=_restore)

    recompute = commands.add_parser("recompute", parents=[with_data], help="bring every report up to date")
    recompute.set_defaults(run=_recompute)

    calc = commands.add_parser("calc", help="answer JSON requests, with no database")
    calc.add_argument("file", metavar="FILE", help="one request or a list of them; - reads standard input")

    convert = commands.add_parser("convert", help="print a spreadsheet as clean CSV, with no database")
    convert.add_argument("kind", choices=KINDS, metavar="KIND", help=", ".join(KINDS))
    convert.add_argument("file", metavar="FILE", help="XLSX, XLS, ODS, CSV or TSV; - reads standard input")
    convert.add_argument(
        "--answer", "-a", type=_answer, action="append", default=[], metavar="KEY=VALUE", help="settle a question"
    )
    convert.add_argument("--explain", action="store_true", help="list how the file was understood")
    return parser
