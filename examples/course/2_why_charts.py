"""Lesson 2: why charts.

A parser that backtracks forgets all that it found on a path that failed, and finds it again on
the next. A chart is a memory: each phrase is built once, however many trees use it.
"""

from pybridge import Grammar, trace

restaurant = Grammar.load("restaurant")

# Each further prepositional phrase can attach to the verb or to several nouns. Compare the growth
# of the trees, of the steps of a backtracking parser, and of the arcs in Earley's chart.
#
# ?- load_grammar(restaurant, G),
#    forall(between(0, 3, Phrases),
#           ( findall(" of the day", between(1, Phrases, _), Tail),
#             atomics_to_string(["bring the meal"|Tail], Sentence),
#             parse_trace(G, Sentence, Trace, [algorithm('left-corner')]),
#             aggregate_all(count, trace_step(Trace, _), Steps),
#             parse_forest(G, Sentence, Forest, [algorithm(earley)]),
#             forest_count(Forest, Trees), forest_chart(Forest, Chart), length(Chart, Arcs),
#             format("trees ~d, steps ~d, arcs ~d~n", [Trees, Steps, Arcs]) )).
print("== Growth")
for phrases in range(4):
    sentence = "bring the meal" + " of the day" * phrases
    steps = len(trace(restaurant, sentence, "left-corner"))
    forest = restaurant.parse(sentence, "earley")
    print(f"trees {forest.count}, steps {steps}, arcs {len(forest.chart)}")

# An arc is a rule with a dot, over a stretch of words. What stands before the dot has been found.
# Earley's parser predicts rules (a circle), moves the dot over what it finds (a dashed line), and
# has a phrase when the dot is at the end (a solid line). A left-recursive rule does no harm,
# because a prediction that is already in the chart is not made again.
#
# ?- load_grammar(restaurant, G),
#    parse_forest(G, "the meal", Forest, [algorithm(earley), start(np)]),
#    print_chart(Forest).
print("== Earley's chart")
print(restaurant.parse("the meal", "earley", start="np").chart.to_text())

# CYK keeps only whole phrases, in a table by length and first word. It fills a cell from pairs of
# shorter ones, so it needs rules of two symbols; verb_np is a category made for that.
#
# ?- load_grammar(restaurant, G),
#    parse_forest(G, "bring the meal of the day", Forest, [algorithm(cyk)]),
#    print_chart(Forest, [table(true)]).
print("== The CYK table")
print(restaurant.parse("bring the meal of the day", "cyk").chart.to_text(table=True))

# The chart packs the trees, so they can be counted without being listed.
#
# ?- load_grammar(text("N -> N N | 'fish'"), G),
#    findall(fish, between(1, 40, _), Words),
#    parse_count(G, Words, Count), writeln(Count).
print("== The trees of forty fish")
print(Grammar.from_text("N -> N N | 'fish'").parse(["fish"] * 40).count)

# Try it: draw the chart of "bottom-up-chart" for "the meal". Which arcs does it not need?
