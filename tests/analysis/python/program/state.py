def read():
    return injected


def configure():
    global configured
    configured = "state.configured"


class Holder:
    value = "state.Holder.value"

    def get(self):
        return self.value
