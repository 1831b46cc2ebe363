import os.path

limit = len(os.path.sep)
