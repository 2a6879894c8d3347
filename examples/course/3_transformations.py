"""Lesson 3: grammar transformations.

If a parser cannot run on a grammar, change the grammar. A transformation keeps the sentences but
not the trees, so the trees have to be turned back afterwards.
"""

from pybridge import Grammar, grammar_text, transform_grammar

looping = Grammar.from_text("NP -> NP 'too' | 'me'")

# Paull's method turns left recursion into right recursion: first what the phrase must begin with,
# then a tail that repeats or is empty.
#
# ?- load_grammar(text("NP -> NP 'too' | 'me'"), G),
#    transform_grammar(G, paull, Safe),
#    grammar_text(Safe, arrow, Text), write(Text).
print("== Without left recursion")
safe = transform_grammar(looping, "paull")
print(grammar_text(safe), end="")

# Now a top-down parser ends. Its tree leans the wrong way, and is restored to the one we meant.
#
# ?- load_grammar(text("NP -> NP 'too' | 'me'"), G),
#    transform_grammar(G, paull, Safe),
#    parse_tree(Safe, "me too too", Tree, [algorithm('top-down')]), print_tree(Tree),
#    restore_tree(Safe, Tree, Original), print_tree(Original).
print("== The tree that is found, and the tree that was meant")
tree = safe.parse("me too too", "top-down")[0]
print(tree.to_text())
print(next(safe.restore(tree)).to_text())

# In Chomsky normal form a rule has two categories or one word. Longer rules are split, and chains
# such as s -> vp -> verb are cut short.
#
# ?- load_grammar(restaurant, G),
#    transform_grammar(G, cnf, Normal),
#    parse_tree(Normal, "bring the big meal", Tree), print_tree(Tree),
#    restore_tree(Normal, Tree, Original), print_tree(Original).
print("== Chomsky normal form")
restaurant = Grammar.load("restaurant")
normal = transform_grammar(restaurant, "cnf")
tree = normal.parse("bring the big meal")[0]
print(tree.to_text())
print(next(normal.restore(tree)).to_text())

# The price is a larger grammar.
#
# ?- load_grammar(restaurant, G),
#    forall(member(Name, [cnf, paull, 'left-corner']),
#           ( transform_grammar(G, Name, Changed),
#             grammar_property(G, rules(Before)), grammar_property(Changed, rules(After)),
#             format("~w: from ~d rules to ~d~n", [Name, Before, After]) )).
print("== The price")
for name in "cnf", "paull", "left-corner":
    changed = transform_grammar(restaurant, name)
    print(f"{name}: from {len(restaurant.rules)} rules to {len(changed.rules)}")

# Try it: apply "remove-empty" after "paull". How many rules does the tail need then?
