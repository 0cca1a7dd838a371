#!/usr/bin/python3
"""sumcolor-campaign, from a checkout."""
import checkout  # noqa: F401
from sumcolor.campaign.command import main

main()
