"""The mesher's process: it takes files' contents on its input, and answers with progress and then a model."""

import os
import pickle

from sunchart.files.buildings.ifc.model import Model, Refused


def serve() -> None:
    requests, answers = os.fdopen(0, "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # whatever the library prints must not mix with the answers

    def say(answer: float | Model | Refused) -> None:
        pickle.dump(answer, answers)
        answers.flush()

    while requests.peek(1):
        data = pickle.load(requests)
        from sunchart.files.buildings.ifc.extracting import model_of

        try:
            say(model_of(data, say))
        except Refused as refusal:
            say(refusal)
        except MemoryError:
            say(Refused("memory"))
        except Exception as error:  # a damaged file can hold any entity in any attribute
            say(Refused("damaged", repr(error)))


if __name__ == "__main__":
    serve()
