"""Calculations built on the standards: choosing fits, temperature, press fits, inspection."""
