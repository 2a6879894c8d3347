"""Lesson 5: probabilities.

A grammar that covers much gives many trees to each sentence. Give each rule a probability, and
a tree has the product of those of its rules: now the parser can choose.
"""

from pybridge import Grammar, PcfgModel

restaurant = Grammar.load("restaurant")

# "of the day" can belong to the meal or to the bringing. The two trees differ in their rules:
# vp -> verb np (0.6) with np -> np pp (0.2), against vp -> verb np pp (0.1).
#
# ?- load_grammar(restaurant, G),
#    parse_forest(G, "bring the meal of the day", Forest),
#    forall(forest_ranked(Forest, Tree, Log),
#           ( format("~8f~n", [exp(Log)]), print_tree(Tree) )).
print("== Two trees")
forest = restaurant.parse("bring the meal of the day")
for tree in forest.ranked():
    print(f"{tree.probability:.8f}")
    print(tree.to_text())

# The probability of a sentence is the sum over its trees. The share of those that have a given
# phrase says how sure the parser is of it.
#
# ?- load_grammar(restaurant, G),
#    parse_forest(G, "bring the meal of the day", Forest),
#    forest_log_probability(Forest, Log), format("sentence ~8f~n", [exp(Log)]),
#    forest_posteriors(Forest, Posteriors), memberchk(posterior(1, 6, np, Share), Posteriors),
#    format("'the meal of the day' is an np: ~3f~n", [Share]).
print("== The sum, and a share of it")
print(f"sentence {forest.probability:.8f}")
print(f"'the meal of the day' is an np: {forest.posteriors()['np', 1, 6]:.3f}")

# A rule does not see the words below it. "to the waiter" surely goes with the verb, yet the odds
# are just the same as for "of the day".
#
# ?- load_grammar(restaurant, G),
#    forall(member(Sentence, ["bring the meal of the day", "bring the meal to the waiter"]),
#           ( parse_forest(G, Sentence, Forest),
#             findall(Log, forest_ranked(Forest, _, Log), [OnNoun, OnVerb]),
#             format("~2f to 1 for the noun: ~w~n", [exp(OnNoun - OnVerb), Sentence]) )).
print("== What a PCFG cannot see")
for sentence in "bring the meal of the day", "bring the meal to the waiter":
    on_noun, on_verb = restaurant.parse(sentence).ranked()
    print(f"{on_noun.probability / on_verb.probability:.2f} to 1 for the noun: {sentence}")

# Real probabilities are counted in a treebank. A trained model also guesses the category of a word
# that it has never seen, here "penguin", from its shape and from the rules around it.
#
# ?- train_pcfg_model(harbour, Model, []),
#    treebank_model_parse(Model, "The penguin slept.", Tree), print_tree(Tree).
print("== A grammar read off a treebank")
print(PcfgModel.train("harbour").parse("The penguin slept.").to_text())

# Try it: which probability must vp -> verb np pp have for the verb to win?
