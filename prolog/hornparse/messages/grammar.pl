:- module(hornparse_messages_grammar, []).
:- use_module(library(apply), [maplist/3]).
:- use_module(wording, [quoted_rule//1, term//1]).
:- use_module('../grammar/notation', [item_text/2]).

/** <module> Wording: faults in a grammar */

:- multifile hornparse_messages:problem//1.

hornparse_messages:problem(Problem) --> problem(Problem).

problem(no_rules) -->
    [ 'this grammar has no rules' ].
problem(model_for_grammar(Kind)) -->
    [ 'this is a saved file of kind ~w, but a grammar is needed here'-[Kind] ].
problem(treebank_for_grammar) -->
    [ 'this is a treebank, not a grammar; "hornparse train" makes a model of it' ].
problem(dependency_rules_for_grammar) -->
    [ 'these are dependency rules, but a phrase-structure grammar is needed here' ].
problem(short_dcg_arrow) -->
    [ 'the arrow of a DCG rule is "-->"' ].
problem(arrow_expected) -->
    [ 'expected "->"; a rule looks like S -> NP VP' ].
problem(no_left_side) -->
    [ 'a rule needs a category before its arrow' ].
problem(misplaced(Token)) -->
    misplaced(Token).
problem(unclosed_quote) -->
    [ 'this quote is not closed on its line' ].
problem(probability_expected) -->
    [ 'expected a probability such as [0.5]' ].
problem(unexpected_character(Code)) -->
    (   { Code > 0'\s }
    ->  [ 'unexpected "~c"'-[Code] ]
    ;   [ 'unexpected control character ~d'-[Code] ]
    ).
problem(bad_start_directive) -->
    [ 'expected one category, as in %start S' ].
problem(long_left_side(Left)) -->
    { maplist(item_text, Left, Texts),
      atomic_list_concat(Texts, ' ', Text)
    },
    [ 'the left side "~w" has several symbols; such a rule can be classified \c
       by check, but not parsed with'-[Text] ].
problem(missing_probability(Rule)) -->
    quoted_rule(Rule),
    [ ' has no probability, but other rules have one' ].
problem(bad_probability(Value)) -->
    [ 'a probability must be a number from 0 up, not ~q'-[Value] ].
problem(probability_sum(Category, Sum)) -->
    [ 'the probabilities of ~w sum to ~6g, not to 1; the option normalize \c
       (--normalize) scales them'-[Category, Sum] ].
problem(prolog_syntax(Cause)) -->
    [ 'syntax error: ' ],
    syntax_cause(Cause).
problem(not_a_clause(Term)) -->
    term(Term), [ ' is not a fact or a rule' ].
problem(not_a_category(Term)) -->
    (   { var(Term) }
    ->  [ 'a category cannot be a variable; in Prolog, write a name that \c
           begins with a capital in quotes' ]
    ;   term(Term), [ ' cannot be a category' ]
    ).
problem(list_expected(Term)) -->
    [ 'expected a list, not ' ], term(Term).
problem(directive_ignored(Directive)) -->
    [ 'a grammar is data, so this directive was not run: ' ], term(Directive).
problem(clause_ignored(Clause)) -->
    { ( Clause = (Head :- _) -> true ; Head = Clause ),
      functor(Head, Name, Arity)
    },
    [ '~q is no part of a grammar and no rule calls it, so it is ignored'-
      [Name/Arity] ].

misplaced(arrow) -->
    [ 'a second arrow; put each rule on a line of its own' ].
misplaced(bar) -->
    [ '"|" belongs after the arrow' ].
misplaced(probability(_)) -->
    [ 'a probability belongs once at the end of an alternative' ].
misplaced(Token) -->
    { memberchk(Token, [cat(_), word(_), empty]) },
    [ 'expected "|" or the end of the line after a probability' ].

syntax_cause(end_of_file) -->
    !,
    [ 'the file ends inside a clause; is a full stop missing?' ].
syntax_cause(operator_expected) -->
    !,
    [ 'a comma, an operator or a full stop is missing' ].
syntax_cause(cannot_start_term) -->
    !,
    [ 'a term or a closing bracket is missing' ].
syntax_cause(Cause) -->
    { functor(Cause, Name, _),
      atomic_list_concat(Words, '_', Name),
      atomic_list_concat(Words, ' ', Text)
    },
    [ '~w'-[Text] ].
