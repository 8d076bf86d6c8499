import socket
from types import SimpleNamespace

import psutil
import pytest

from kaiki.config.runtime import addresses


@pytest.fixture(autouse=True)
def office_computer(monkeypatch):
    interfaces = {
        name: [SimpleNamespace(family=socket.AF_INET, address=address)]
        for name, address in [("lan", "192.0.2.7"), ("unplugged", "169.254.3.3"), ("lo", "127.0.0.1")]
    }
    monkeypatch.setattr(psutil, "net_if_addrs", lambda: interfaces)
    monkeypatch.setattr(socket, "gethostname", lambda: "Office.example")


def bound_to(address, family=socket.AF_INET):
    return SimpleNamespace(family=family, getsockname=lambda: (address, 8000))


def test_on_every_interface_the_lan_address_is_announced_after_loopback():
    assert addresses.urls(bound_to("0.0.0.0")) == ["http://127.0.0.1:8000/", "http://192.0.2.7:8000/"]


def test_on_every_interface_the_machines_own_names_are_allowed_and_no_wildcard():
    allowed = set(addresses.allowed_hosts(bound_to("0.0.0.0"), "0.0.0.0"))
    assert allowed >= {"localhost", "192.0.2.7", "office", "office.local", "office.example"}
    assert "*" not in allowed


def test_on_loopback_only_loopback_names_are_allowed():
    assert addresses.allowed_hosts(bound_to("127.0.0.1"), "127.0.0.1") == ["localhost", "127.0.0.1", "[::1]"]


def test_an_ipv6_address_is_bracketed():
    assert addresses.urls(bound_to("::1", socket.AF_INET6)) == ["http://[::1]:8000/"]
