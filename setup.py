"""Packaging: every fact comes from settings.ini."""

from configparser import ConfigParser
from pathlib import Path

from setuptools import find_packages, setup

here = Path(__file__).parent
parser = ConfigParser(interpolation=None)
parser.read(here / "settings.ini", encoding="utf-8")
settings = parser["DEFAULT"]

extras = {
    key.removeprefix("extra_"): value.split()
    for key, value in settings.items()
    if key.startswith("extra_")
}
extras["all"] = sorted({package for packages in extras.values() for package in packages})
extras["dev"] = extras["all"] + settings["dev_requirements"].split()

setup(
    version=settings["version"],
    description=settings["description"],
    long_description=(here / "README.md").read_text(encoding="utf-8"),
    long_description_content_type="text/markdown",
    keywords=settings["keywords"].split(),
    license=settings["license"],
    # With this, an editable install puts the clone on the path, where the notebooks find tools/.
    package_dir={"": "."},
    packages=find_packages(include=["scorecard", "scorecard.*"]),
    package_data={"scorecard": ["py.typed", "*.pyi", "*.csv.gz"]},
    install_requires=settings["requirements"].split(),
    extras_require=extras,
    entry_points={"console_scripts": settings["console_scripts"].split()},
)
