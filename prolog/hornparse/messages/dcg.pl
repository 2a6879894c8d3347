:- module(hornparse_messages_dcg, []).
:- use_module('../support/errors', [message_text/2]).
:- use_module(wording, [term//1]).

/** <module> Wording: a DCG's files, goals and start symbol, and the choice of its parser */

:- multifile hornparse_messages:problem//1.

hornparse_messages:problem(Problem) --> problem(Problem).

problem(not_a_word(Term)) -->
    term(Term), [ ' cannot be a word' ].
problem(unsafe_goal(Goal)) -->
    [ 'the sandbox does not accept ' ], term(Goal), if_trusted.
problem(file_outside(Spec)) -->
    [ 'a grammar may load only files in its own folder or below, and ~q is not one'-[Spec] ],
    if_trusted.
problem(file_not_found(Spec)) -->
    [ 'there is no file ' ], term(Spec), [ ' to load here, so the grammar may lack rules' ].
problem(redefined(Indicator)) -->
    [ 'a later file defines ~q again, so as in Prolog these clauses are dropped; declare \c
       it multifile to keep both'-[Indicator] ].
problem(expansion_ignored) -->
    [ 'a grammar is data, so term_expansion/2 and goal_expansion/2 are not applied to it' ].
problem(cut_comes_earlier) -->
    [ 'this clause is written as a DCG rule, in which a cut commits without regard to ',
      'the words that are left over; the copy may parse fewer sentences' ].
problem(undefined_goal(Indicator)) -->
    [ 'a goal calls ~q, which is not defined'-[Indicator] ].
problem(goal_error(Goal, Error)) -->
    [ 'the goal ' ], term(Goal),
    (   { subsumes_term(error(thrown(_), _), Error) }
    ->  { Error = error(thrown(Ball), _) },
        [ ' threw ' ], term(Ball)
    ;   { message_text(Error, Text) },
        [ ' raised an error: ~w'-[Text] ]
    ),
    (   { Error = error(instantiation_error, _) }
    ->  [ '. If it needs what only a higher rule knows, use the algorithm dcg' ]
    ;   []
    ).
problem(endless_goal) -->
    [ 'a goal of this rule does not end without what a higher rule knows' ].
problem(cyclic_solution) -->
    [ 'an argument contains itself, as after X = f(X), so the tree cannot be stored; look \c
       for a variable that is passed both alone and inside a term' ].
problem(too_many_solutions(Most)) -->
    [ 'Prolog\'s search has found more than ~D solutions, and keeps each; to go on, raise \c
       the limit variants'-[Most] ].
problem(chose_search(Reason, Tabled)) -->
    [ 'using the algorithm ' ], search(Tabled), [ ', because ' ], reason(Reason),
    (   { Tabled == doubtful }
    ->  [ '. Prolog itself would loop, and with tables a cut or an effect may meet the \c
           solutions in another order, so check the answers' ]
    ;   []
    ).
problem(unsound_algorithm(Name, Reason)) -->
    [ '~w may find other solutions than Prolog does, because '-[Name] ], reason(Reason),
    [ '; name no algorithm to get a sound one' ].
problem(read_as_characters) -->
    [ 'reading the text as characters, as Prolog does with the strings of a DCG' ].
problem(open_gaps(Solution, Closed)) -->
    [ 'this parses only because the list of gaps is open, as ' ], term(Solution),
    [ '; for whole sentences use --start \'~q\''-[Closed] ].
problem(likelier_start(Name, Other)) -->
    [ 'The start symbol is ~w, from the first rule. Did you mean --start ~w?'-[Name, Other] ].
problem(finding(other_start(Start, Other))) -->
    [ 'The start symbol is ~w, but the words form ~w. To start there, use the option \c
       start (--start ~w).'-[Start, Other, Other] ].
problem(finding(no_solution)) -->
    [ 'Prolog\'s search finds no solution. "hornparse trace" shows where it fails.' ].
problem(other_solutions(Count, Wanted)) -->
    (   { Count == Wanted }
    ->  [ 'finds other solutions than Prolog does' ]
    ;   [ 'finds ~w where Prolog finds ~w'-[Count, Wanted] ]
    ).

if_trusted -->
    [ '; if you trust this file, load it with the option trust (--trust)' ].

search(false) --> [ 'dcg, Prolog\'s own search' ].
search(true) --> [ 'tabled-dcg, Prolog\'s own search with tables for left recursion' ].
search(doubtful) --> search(true).

reason(control(_, Name)) -->
    { construct(Name, Construct) },
    [ 'this rule has ~w, which a chart cannot honour'-[Construct] ].
reason(inherited(_, Goal)) -->
    [ 'the goal ' ], term(Goal), [ ' can see a value that comes from a higher rule' ].
reason(effect(_, Goal)) -->
    [ 'the goal ' ], term(Goal), [ ' has an effect, or calls what is not known in advance' ].
reason(prints(_, Goal)) -->
    [ 'the goal ' ], term(Goal), [ ' prints' ].
reason(stopped(error(hornparse(_, Problem), _))) -->
    (   { Problem = growing_rule(_, _, _) }
    ->  [ 'from the words up this rule builds too many categories' ]
    ;   [ 'a goal of this rule cannot be run from the words up' ]
    ).

construct(cut, 'a cut').
construct(pushback, 'a pushback').
construct(negation, 'a negation').
construct(if_then_else, 'an if-then-else').
construct(call, 'a call').
construct(choice, 'a choice whose order may matter').
