"""The complete archive of one incident: a ZIP file with all that it holds, clinical entries included."""
