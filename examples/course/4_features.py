"""Lesson 4: features.

To make a subject agree with its verb, a context-free grammar needs each rule twice, for singular
and plural. A feature says it once: two categories share a variable, and unification does the rest.
"""

from pathlib import Path

from pybridge import Grammar

grammar = Grammar.load(Path(__file__).with_name("agreement.fcfg"))

# "the" says nothing about number, so it goes with both. "this" and "these" choose.
#
# ?- load_grammar('agreement.fcfg', G),
#    forall(member(Subject, ["the owl", "the owls", "this owls", "these owls"]),
#           ( string_concat(Subject, " hunt the mice", Sentence),
#             parse_count(G, Sentence, Count),
#             format("~d ~w~n", [Count, Sentence]) )).
print("== Agreement")
for subject in "the owl", "the owls", "this owls", "these owls":
    sentence = f"{subject} hunt the mice"
    print(grammar.parse(sentence).count, sentence)

# When unification fails, the explanation names the feature and where its two values came from.
#
# ?- load_grammar('agreement.fcfg', G),
#    parse_forest(G, "this owls hunt the mice", Forest),
#    forest_explanation(Forest, Findings),
#    forall(member(Finding, Findings), ( finding_text(Finding, Text), writeln(Text) )).
print("== A clash")
print(grammar.parse("this owls hunt the mice").explain())

# Features can also build something. Here SEM passes a lambda term up the tree, and each rule
# applies one daughter's meaning to the other's.
#
# ?- load_grammar('agreement.fcfg', G),
#    parse_tree(G, "this owl hunts the mice", Tree), print_tree(Tree).
print("== Meaning")
print(grammar.parse("this owl hunts the mice")[0].to_text())

# In Prolog's own notation, the DCG, features are arguments. They can count, which takes a grammar
# beyond the context-free: this one has as many a's as b's and c's.
#
# ?- load_grammar(text("s --> run(a, N), run(b, N), run(c, N).
#                       run(W, one) --> [W].
#                       run(W, more(N)) --> [W], run(W, N)."), G),
#    forall(member(Sentence, ["a a b b c c", "a a b c c"]),
#           ( parse_count(G, Sentence, Count), format("~d ~w~n", [Count, Sentence]) )).
print("== Beyond context-free")
counting = Grammar.from_text("""s --> run(a, N), run(b, N), run(c, N).
                                run(W, one) --> [W].
                                run(W, more(N)) --> [W], run(W, N).""")
for sentence in "a a b b c c", "a a b c c":
    print(counting.parse(sentence).count, sentence)

# Try it: add "she" and "her" with a feature CASE, so that "her hunts she" has no parse.
