"""JupyterLab for one user: on the loopback address, behind a token, with this interpreter."""

import secrets
import sys
from pathlib import Path
from typing import Any

from ipykernel.kernelspec import RESOURCES, get_kernel_dict
from jupyter_client.kernelspec import NATIVE_KERNEL_NAME, KernelSpec, KernelSpecManager
from jupyter_server.auth.identity import IdentityProvider
from jupyterlab.labapp import LabApp
from traitlets import validate

from graphsearch.lab.workspace import TOUR, require_outside_installation


class AlwaysToken(IdentityProvider):
    """Takes a configured token, but makes one up where the configuration switches tokens off."""

    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings)
        if not self.token:  # an empty default is not validated
            self.token = ""

    @validate("token")
    def _never_empty(self, proposal: Any) -> str:
        self.token_generated = not proposal.value  # then Jupyter prints it
        return proposal.value or secrets.token_hex(24)


class OwnKernel(KernelSpecManager):
    """``python3`` is this interpreter, whatever other kernel the machine has of that name."""

    def find_kernel_specs(self) -> dict[str, str]:
        return {**super().find_kernel_specs(), NATIVE_KERNEL_NAME: RESOURCES}

    def get_kernel_spec(self, kernel_name: str) -> KernelSpec:
        if kernel_name.lower() != NATIVE_KERNEL_NAME:
            return super().get_kernel_spec(kernel_name)
        spec = get_kernel_dict()
        spec["argv"][0] = sys.executable
        return KernelSpec(resource_dir=RESOURCES, **spec)


def serve(folder: Path, *, port: int | None = None, browser: bool = True) -> None:
    """Run JupyterLab in `folder`, on the tour if that is there, until it is stopped."""
    require_outside_installation(folder)
    # Arguments outrank every configuration file.
    settings: dict[str, object] = {
        "ServerApp.ip": "127.0.0.1",
        "ServerApp.allow_remote_access": False,
        "ServerApp.allow_origin": "",
        "ServerApp.allow_origin_pat": "",
        "ServerApp.disable_check_xsrf": False,
        "ServerApp.identity_provider_class": f"{__name__}.AlwaysToken",
        "ServerApp.kernel_spec_manager_class": f"{__name__}.OwnKernel",
        "MappingKernelManager.default_kernel_name": NATIVE_KERNEL_NAME,
        "ServerApp.allow_root": True,  # as in a container
        "ServerApp.root_dir": folder.resolve(),
    }
    if (folder / TOUR).is_file():
        page = f"/lab/tree/{TOUR.as_posix()}"
        settings |= {"LabApp.default_url": page, "ServerApp.default_url": page}
    if port is not None:
        settings |= {"ServerApp.port": port, "ServerApp.port_retries": 0}
    if not browser:
        settings |= {"ServerApp.open_browser": False, "LabApp.open_browser": False}
    LabApp.launch_instance([f"--{name}={value}" for name, value in settings.items()])
