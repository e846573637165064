"""A Debian under QEMU, with real systemd and no network, and a root shell on its second serial port."""

import socket
import subprocess
from pathlib import Path

from programs import ROOT, wait_for

CACHE = ROOT / "build-acceptance"
BASE = CACHE / "base"
PATIENCE = 600
END = "--end--"
CONSOLE = """[Unit]
After=multi-user.target
[Service]
ExecStart=sh -c 'exec </dev/ttyS1 >/dev/ttyS1 2>&1; stty raw -echo; echo --end-- 0; cat | sh'
ExecStop=true
KillSignal=SIGKILL
[Install]
WantedBy=multi-user.target
"""


def shell(script):
    done = subprocess.run(["bash", "-ec", script], text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    assert done.returncode == 0, done.stdout[-4000:]
    return done.stdout


def make_root(base, packages):
    """It has a kernel and systemd, and what `packages` need from Debian, but not those themselves."""
    root = CACHE / "machine"
    if not root.exists():
        shell(f"cp -a {base} {root}.new; mv {root}.new {root}")
    needs = {need.strip() for package in packages for need in shell(f"dpkg-deb --field {package} Depends").split(",")}
    wanted = ["linux-image-cloud-amd64", "systemd-sysv", "udev", "dbus", "sqlite3", "curl", *(need for need in needs if need and "lightcone" not in need)]
    shell(f"export DEBIAN_FRONTEND=noninteractive; chroot {root} apt-get update;"
          f"chroot {root} apt-get satisfy -y --no-install-recommends '{', '.join(wanted)}'; chroot {root} apt-get clean")
    (root / "etc/systemd/system/console.service").write_text(CONSOLE)
    shell(f"chroot {root} systemctl enable console; echo arena >{root}/etc/hostname")
    return root


class Machine:
    def __init__(self, root, files, folder):
        """`files` maps paths in the machine to the folders that are copied there."""
        self.root, self.disk, self.port = root, folder / "disk", folder / "console"
        for inside, source in files.items():
            shell(f"rm -rf {root}{inside}; mkdir {root}{inside}; cp {source}/*.deb {root}{inside}")
        shell(f"mke2fs -q -t ext4 -d {root} {self.disk} 4G")
        self.switch_on()

    def switch_on(self):
        Path(self.port).unlink(missing_ok=True)
        self.qemu = subprocess.Popen([
            "qemu-system-x86_64", "-accel", "tcg", "-m", "2G", "-smp", "2", "-display", "none", "-nic", "none",
            "-kernel", self.root / "vmlinuz", "-initrd", self.root / "initrd.img", "-append", "root=/dev/vda rw console=ttyS0 quiet",
            "-drive", f"file={self.disk},format=raw,if=virtio", "-serial", f"file:{self.disk}.log", "-serial", f"unix:{self.port},server=on"],
            stderr=subprocess.DEVNULL)
        console = socket.socket(socket.AF_UNIX)
        wait_for(lambda: console.connect_ex(str(self.port)) == 0)
        console.settimeout(PATIENCE)
        self.console = console.makefile("rw", errors="replace")
        console.close()
        self.answer()

    def cut_power(self):
        self.qemu.kill()
        self.qemu.wait()
        self.console.close()

    def answer(self):
        lines = []
        while END not in (line := self.console.readline()):
            assert line, "the machine has stopped"
            lines.append(line)
        last, _, status = line.partition(END)
        return int(status), ("".join(lines) + last).strip()

    def attempt(self, script):
        self.console.write(f"sh -e <<'{END}'\n{{\n{script}\n}} </dev/null\n{END}\necho {END} $?\n")
        self.console.flush()
        return self.answer()

    def run(self, script):
        status, output = self.attempt(script)
        assert status == 0, f"{script}\n{output}\n{self.attempt('journalctl -n 30 --no-pager')[1]}"
        return output

    def reboot(self):
        self.console.write("reboot\n")
        self.console.flush()
        self.answer()
