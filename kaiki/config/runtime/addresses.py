"""The socket that Kaiki listens on, and the names by which browsers reach it."""

import errno
import ipaddress
import socket

import psutil

from kaiki.config.runtime.errors import CommandError

LOOPBACK_NAMES = ["localhost", "127.0.0.1", "[::1]"]


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise CommandError(
                f"Port {port} is in use. Stop the program that has it, or give another --port."
            ) from None
        raise CommandError(f"Cannot listen on {host}, port {port}: {error.strerror}") from None


def urls(listener: socket.socket) -> list[str]:
    return [f"http://{address}:{listener.getsockname()[1]}/" for address in _addresses(listener)]


def allowed_hosts(listener: socket.socket, host: str) -> list[str]:
    """This machine's own names. A wildcard would let any web page reach Kaiki by pointing its own name here."""
    names = [*LOOPBACK_NAMES, *_addresses(listener)]
    if not ipaddress.ip_address(listener.getsockname()[0]).is_loopback:
        machine = socket.gethostname().lower()
        short_name = machine.partition(".")[0]
        names += [machine, short_name, f"{short_name}.local"]
    return list(dict.fromkeys([*names, _as_in_url(host)]))


def _addresses(listener: socket.socket) -> list[str]:
    """Every address that the socket answers on, loopback first."""
    bound = ipaddress.ip_address(listener.getsockname()[0])
    addresses = [bound]
    if bound.is_unspecified:
        entries = [entry for interface in psutil.net_if_addrs().values() for entry in interface]
        addresses = [ipaddress.ip_address(entry.address) for entry in entries if entry.family == listener.family]
        addresses = [address for address in addresses if not address.is_link_local]
    return [_as_in_url(str(address)) for address in sorted(addresses, key=lambda address: not address.is_loopback)]


def _as_in_url(host: str) -> str:
    return f"[{host}]" if ":" in host else host
