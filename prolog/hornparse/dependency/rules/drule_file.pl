:- module(hornparse_drule_file,
          [ read_drules/2               % +Source, -Grammar
          ]).
:- use_module(library(apply), [foldl/4, foldl/5]).
:- use_module('../../support/errors', [raise/3]).
:- use_module(drules, [new_dependency_grammar/3]).
:- use_module('../../formats/grammars/grammar_file', [grammar_source/2]).
:- use_module('../../formats/files/prolog_terms', [prolog_terms/3]).
:- use_module('../../text/reading', [read_lines/2, source_name/2]).
:- autoload(conditions, [check_condition/2]).

/** <module> Loading D-rules, their lexicon and their constraints

The file is Prolog text, but it is read as terms and never consulted. Each term is
checked here, so that a slip is reported with its line, and becomes a _statement_
for new_dependency_grammar/3.
*/

%!  read_drules(+Source, -Grammar) is det.
%
%   See load_dependency_grammar/2.

read_drules(Given, Grammar) :-
    (   is_list(Given)
    ->  List = Given
    ;   List = [Given]
    ),
    foldl(source_statements, List, Sources, Statements, []),
    (   memberchk(drule(_, _, _, _)-_, Statements)
    ->  new_dependency_grammar(Sources, Statements, Grammar)
    ;   Sources = [text(_, Name)|_]
    ->  raise(grammar, no_drules, file(Name))
    ;   raise(grammar, no_drules, nowhere)
    ).

source_statements(Given, text(Text, Name), Statements, Rest) :-
    grammar_source(Given, Source),
    source_name(Given, Name),
    read_lines(Source, Lines),
    atomic_list_concat(Lines, '\n', Atom),
    atom_string(Atom, Text),
    prolog_terms(Lines, Name, Terms),
    foldl(statement, Terms, Statements, Rest).

statement(Clause-Place) -->
    (   { subsumes_term(drule(_, _, _, _), Clause) }
    ->  { checked_rule(Clause, Place, Rule) },
        [Rule-Place]
    ;   { subsumes_term(word(_, _), Clause) }
    ->  { checked_entry(Clause, Place, Entry) },
        [Entry-Place]
    ;   { constraint_clause(Clause, Name, Demand, Condition) }
    ->  { checked_name(Name, constraint, Place, Atom),
          check_demand(Demand, Place),
          check_condition(Condition, Place)
        },
        [constraint(Atom, Demand, Condition, Place)]
    ;   { raise(grammar, foreign_clause(Clause), Place) }
    ).

checked_rule(drule(Head, Dependent, Function0, Side), Place,
             drule(Head, Dependent, Function, Side)) :-
    checked_name(Function0, function, Place, Function),
    (   ( var(Side) ; memberchk(Side, [left, right]) )
    ->  true
    ;   raise(grammar, drule_side(Side), Place)
    ).

checked_entry(word(Given, Category), Place, word(Word, Category)) :-
    checked_name(Given, word, Place, Word),
    (   var(Category)
    ->  raise(grammar, variable_category(Word), Place)
    ;   true
    ).

checked_name(Given, What, Place, Atom) :-
    (   atomic(Given),
        format(atom(Atom), '~w', [Given]),
        Atom \== ''
    ->  true
    ;   What == function,
        subsumes_term(_:_, Given),
        ground(Given)
    ->  format(atom(Atom), '~w', [Given])
    ;   raise(grammar, not_a_name(What, Given), Place)
    ).

constraint_clause(Clause, Name, Demand, Condition) :-
    nonvar(Clause),
    (   Clause = (Head :- Condition)
    ->  nonvar(Head)
    ;   Head-Condition = Clause-true
    ),
    (   Head = forbidden(Name)
    ->  Demand = nothing
    ;   Head = required(Name, Demand),
        Demand \== nothing
    ).

check_demand(Demand, Place) :-
    (   ( Demand == nothing ; subsumes_term(link(_, _, _), Demand) )
    ->  true
    ;   raise(grammar, constraint_demand(Demand), Place)
    ).
