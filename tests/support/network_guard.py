"""Stops a test before it looks up or connects to any host but this one."""

from ipaddress import ip_address

_HOST_AT = {"socket.getaddrinfo": 0, "socket.gethostbyname": 0, "socket.gethostbyaddr": 0}
_ADDRESS_AT = {"socket.connect": 1, "socket.sendto": 1, "socket.sendmsg": 1}


class ForeignHost(AssertionError):
    pass


def _is_local(host):
    host = host.decode() if isinstance(host, bytes) else host
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host in (None, "", "localhost")


class Guard:
    """An audit hook. It also remembers, because the program may swallow the exception."""

    def __init__(self):
        self.stopped = []

    def __call__(self, event, arguments):
        if event in _HOST_AT:
            host = arguments[_HOST_AT[event]]
        elif event in _ADDRESS_AT and isinstance(address := arguments[_ADDRESS_AT[event]], tuple):
            host = address[0]
        else:
            return
        if not _is_local(host):
            self.stopped.append(host)
            raise ForeignHost(host)
