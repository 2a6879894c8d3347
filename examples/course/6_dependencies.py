"""Lesson 6: dependencies.

A dependency graph has no phrases. Each word hangs from one other word, its head, and the link
is named for what the word does there. One word, the root, hangs from none.
"""

from pybridge import DependencyGrammar, NivreModel, trace

rules = DependencyGrammar.load("restaurant-drules")

# A D-rule such as drule(verb, noun, subject, left) allows a link. Nivre's parser makes links in
# one pass, between the word on top of its stack and the next word of the input.
#
# ?- load_dependency_grammar('restaurant-drules', G),
#    parse_trace(G, "the waiter brought the meal", Trace, [algorithm(nivre)]),
#    print_trace(Trace).
print("== Nivre's four moves")
print(trace(rules, "the waiter brought the meal", "nivre"))

# That pass is quick because it never goes back, so it finds one graph at most. A full search shows
# the same two attachments of "to" as with phrases. It also finds two graphs in which the verb has
# two objects: a D-rule sees one link at a time, and cannot forbid that.
#
# ?- load_dependency_grammar('restaurant-drules', G),
#    forall(parse_graph(G, "bring the meal to the table", Graph, [algorithm('nivre-exhaustive')]),
#           ( print_graph(Graph), nl )).
print("== All graphs")
for graph in rules.parse("bring the meal to the table", "nivre-exhaustive"):
    print(graph, end="\n\n")

# Constraints can. They work by elimination: allow every link that fits the categories, then strike
# out those that break a constraint. This grammar still lets the meal be an object or an indirect
# object, and one more constraint settles that.
#
# ?- Stricter = text("forbidden('no iobject') :- link(_, _, iobject)."),
#    forall(member(Source, ['restaurant-constraints', ['restaurant-constraints', Stricter]]),
#           ( load_dependency_grammar(Source, G),
#             parse_graph_count(G, "bring the meal to the table", Count, []),
#             format("~d graphs~n", [Count]) )).
print("== Constraints")
loose = DependencyGrammar.load("restaurant-constraints")
for grammar in loose, loose.extended("forbidden('no iobject') :- link(_, _, iobject)."):
    print(grammar.parse("bring the meal to the table").count, "graphs")

# Or learn from a treebank which move to make. No rule is written, and every sentence gets a graph,
# even with a word that the treebank lacks. This treebank is tiny, so expect mistakes elsewhere.
#
# ?- train_nivre_model('restaurant-dependencies', Model, []),
#    nivre_model_parse(Model, "The waiter brought the lobster.", Graph),
#    print_graph(Graph).
print("== A trained parser")
print(NivreModel.train("restaurant-dependencies").parse("The waiter brought the lobster."))

# Try it: parse "these waiter slept" with the D-rules, and print what explain() says.
