:- module(hornparse_messages_dependency_rules, []).
:- use_module(library(apply), [maplist/3]).
:- use_module(wording, [listed//2, term//1]).
:- autoload('../dependency/rules/drules', [drule_text/2]).

/** <module> Wording: D-rules and constraints, and why a sentence has no graph */

:- multifile hornparse_messages:problem//1.

hornparse_messages:problem(Problem) --> problem(Problem).

problem(no_drules) -->
    [ 'there is no fact drule(Head, Dependent, Function, Side)' ].
problem(foreign_clause(Clause)) -->
    [ 'a dependency grammar has facts drule/4 and word/2, and the constraints \c
       forbidden/1 and required/2, but not ' ],
    term(Clause).
problem(drule_side(Side)) -->
    [ 'the side of a dependent is left, right or a variable, not ' ], term(Side).
problem(variable_category(Word)) -->
    [ 'the category of "~w" is a variable; quote a name that begins with a capital'-[Word] ].
problem(not_a_name(What, Given)) -->
    [ 'a ~w must be an atom, not '-[What] ],
    (   { var(Given) }
    ->  [ 'a variable; quote one that begins with a capital' ]
    ;   term(Given),
        (   { What == word, is_list(Given) }
        ->  [ '; the fact is word(Word, Category)' ]
        ;   []
        )
    ).
problem(constraint_demand(Demand)) -->
    [ 'what is required must be a link(Head, Dependent, Function), not ' ], term(Demand).
problem(constraint_goal(Goal)) -->
    [ 'a constraint cannot use ~w; it has link/3, form/2, category/2, member/2 \c
       with a list, and comparisons'-[Goal] ].
problem(negated_link) -->
    [ 'a constraint cannot negate a link; to demand one, use required/2' ].
problem(position_expression(Term)) -->
    [ 'positions are compared with +, -, *, abs, min and max, not with ' ], term(Term).
problem(not_a_position(Name)) -->
    [ 'the constraint "~w" compares something that is not a position; put \c
       link/3 before the comparison'-[Name] ].
problem(not_a_dependency_grammar(Term)) -->
    [ '~W is not a dependency grammar; get one from load_dependency_grammar/2'-
      [Term, [quoted(true), max_depth(6)]] ].
problem(no_gold_tags) -->
    [ 'gold tags need a sentence from a treebank, with a tag on each word' ].
problem(foreign_tags) -->
    [ 'the model knows none of the tags of this sentence, so its parse is a guess' ].
problem(link_table_too_long(Most)) -->
    [ 'the sentence has more than ~D words, too many for a table of links'-[Most] ].
problem(no_such_sentence(Choice, Count)) -->
    [ 'no sentence has "~w" as its text, its sent_id, or its number from 1 to ~d'-
      [Choice, Count] ].
problem(dependency_finding(Finding)) -->
    finding(Finding).
problem(dependency_slip(Slip)) -->
    slip(Slip).

finding(no_words) -->
    [ 'The sentence has no words.' ].
finding(unknown_word(Id, Form, Near)) -->
    [ 'Word ~d, "~w", is not in the grammar.'-[Id, Form] ],
    (   { Near == [] }
    ->  []
    ;   [ ' Did you mean ' ], listed(Near, or), [ '?' ]
    ).
finding(no_head(Word)) -->
    [ 'No rule gives a head to ' ], word(Word), [ '.' ].
finding(clash(Word, Head, Rule)) -->
    [ 'No rule gives a head to ' ], word(Word), [ ': with ' ], word(Head),
    [ ', the features do not fit ' ], term(Rule), [ '.' ].
finding(no_root) -->
    [ 'No rule lets any of the words be the root.' ].
finding(contradiction(Name)) -->
    [ 'No graph is left by the constraint "~w".'-[Name] ].
finding(no_solution) -->
    [ 'Each word keeps a candidate, but no choice of them is a tree that meets \c
       all the constraints and agrees in its features.' ].
finding(greedy(Words)) -->
    { maplist(numbered, Words, Texts) },
    [ 'The parser left ' ], listed(Texts, and),
    [ ' without a head. There is a complete tree, which nivre-exhaustive finds.' ].
finding(no_tree) -->
    [ 'Each word can have a head, but no choice of them is a tree with one root, \c
       features that agree, and links that do not cross.' ].

slip(no_such_category(Category, Rule)) -->
    [ 'no word has the category ' ], term(Category), [ ', so ' ], term(Rule),
    [ ' never applies' ].
slip(never_attached(Word, Category)) -->
    [ 'no rule gives a head to "~w" as '-[Word] ], term(Category).
slip(headless(Ids)) -->
    [ 'this sentence has no head for word ' ], listed(Ids, or).
slip(roots(Ids)) -->
    [ 'this sentence has several roots: words ' ], listed(Ids, and).
slip(cycle(Ids)) -->
    [ 'this sentence has a cycle through word ' ], listed(Ids, and).
slip(repeated(Fact)) -->
    term(Fact), [ ' is repeated' ].
slip(no_such_function(Name, Function)) -->
    [ 'the constraint "~w" speaks of '-[Name] ], term(Function),
    [ ', which is the function of no rule' ].

word(w(Id, Form, Categories)) -->
    { maplist(drule_text, Categories, Texts) },
    [ 'word ~d, "~w" ('-[Id, Form] ], listed(Texts, or), [ ')' ].

numbered(w(Id, Form, _), Text) :-
    format(string(Text), '"~w" (word ~d)', [Form, Id]).
