import itertools
import multiprocessing
import os
import pickle
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from operator import attrgetter

import pytest

from pybridge import (
    Forest,
    Grammar,
    PcfgModel,
    RefusalError,
    TimeLimitError,
    UsageError,
    parse_many,
    trees_from_text,
)

SENTENCES = [["fish"] * (1 + number % 6) for number in range(300)]
COUNTS = [1, 1, 2, 5, 14, 42] * 50


@pytest.fixture(scope="module")
def fish():
    return Grammar.from_text("N -> N N | 'fish'")


class Counting:
    """An executor that counts how often the pickled grammar passes through it."""

    def __init__(self, executor):
        self.executor, self.sent = executor, 0

    def submit(self, function, *arguments):
        self.sent += any(isinstance(argument, bytes) for argument in arguments)
        return self.executor.submit(function, *arguments)

    def __getattr__(self, name):
        return getattr(self.executor, name)


@pytest.mark.parametrize("jobs", [1, 2])
def test_whole_forests_come_back_in_order(fish, jobs):
    forests = list(parse_many(fish, SENTENCES, jobs=jobs))
    assert [forest.count for forest in forests] == COUNTS
    for forest in forests[3], pickle.loads(pickle.dumps(forests[3])):
        assert (list(forest), forest.words) == (list(fish.parse(SENTENCES[3])), ("fish",) * 4)


def test_one_bad_or_slow_sentence_loses_no_other(fish):
    sentences = ["fish", ["fish"] * 3000, 7, "fish fish fish"]
    first, slow, bad, last = parse_many(fish, sentences, jobs=2, time_limit=1, extract=Forest.best)
    assert (type(slow), type(bad)) == (TimeLimitError, UsageError)
    assert (first.probability, len(last.leaves())) == (0.5, 3)


def test_a_refusal_ends_the_run(fish):
    with pytest.raises(RefusalError):
        list(parse_many(Grammar.load("restaurant"), ["he slept"], algorithm="textbook-cyk"))


def test_an_endless_stream_can_be_left(fish):
    forests = parse_many(fish, itertools.repeat("fish"), jobs=2)
    assert [forest.count for forest in itertools.islice(forests, 20)] == [1] * 20
    forests.close()


def test_threads(fish):
    with ThreadPoolExecutor(3) as pool:
        executor = Counting(pool)
        assert (
            list(parse_many(fish, SENTENCES, executor=executor, extract=attrgetter("count")))
            == COUNTS
        )
    assert executor.sent == 1


def test_a_process_pool(fish):
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        executor = Counting(pool)
        assert [forest.count for forest in parse_many(fish, SENTENCES, executor=executor)] == COUNTS
    assert executor.sent == 1


def test_a_dask_cluster_that_starts_empty_and_loses_its_workers(fish):
    distributed = pytest.importorskip("distributed")
    cluster = distributed.LocalCluster(
        n_workers=0, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0"
    )
    with cluster, distributed.Client(cluster) as client:
        adaptive = cluster.adapt(minimum=0, maximum=1, interval="100ms", wait_count=10_000)
        executor = Counting(client.get_executor())
        forests = parse_many(fish, SENTENCES, executor=executor)
        counts = [next(forests).count]
        adaptive.stop()
        client.restart_workers(list(client.nthreads()))
        assert counts + [forest.count for forest in forests] == COUNTS
        held = client.run(eval, "len(__import__('pybridge._parallel')._parallel._works)")
    assert executor.sent == 0
    assert max(held.values()) == 1


@pytest.mark.parametrize("replaced", [False, True])
def test_helpers_use_the_model_that_was_loaded(tmp_path, replaced):
    path = tmp_path / "owls.model"
    PcfgModel.train(trees_from_text("(S (NN owls) (VB hoot))")).save(path)
    model = PcfgModel.load(path)
    if replaced:
        PcfgModel.train(trees_from_text("(VP (VB owls) (NN hoot))")).save(path)
    seen = set()
    for tree, process in parse_many(model, itertools.repeat("owls hoot"), jobs=2, extract=where):
        seen.add(tree)
        if process != os.getpid():
            break
    assert seen == {"(S (NN owls) (VB hoot))"}


def where(tree):
    return str(tree), os.getpid()
