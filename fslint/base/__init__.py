"""What every layer needs: messages, errors and the files that ship with fslint."""
