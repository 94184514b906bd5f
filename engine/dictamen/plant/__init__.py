"""Joins signals, instruments and devices into one table for each line, under a policy."""
