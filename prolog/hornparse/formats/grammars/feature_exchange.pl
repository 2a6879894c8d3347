:- module(hornparse_feature_exchange,
          [ numbered_rules/3,           % +Grammar, -Start, -Rules
            numbered_copy/2,            % +Term, -Copy
            structures_grammar/4,       % +Start, +Rules, +Options, -Grammar
            structure_label/2,          % +Structure, -Label
            logic_value/2               % +Text, -Value
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(terms), [mapargs/3]).
:- use_module('../../support/errors', [raise/2]).
:- use_module('../../grammar/labels', [shown_rules/2, start_label/2]).
:- use_module('nltk/feature_grammar', [compile_statements/2, text_structure/2]).
:- use_module(grammar_file, [statements_grammar/3]).

/** <module> Feature grammars as plain terms, for exchange with another program

The conversions to and from NLTK's objects go through here. A _structure_ is
what feature_reader.pl reads, with `?(Name)` for a variable. A _label_ is what
grammar/labels.pl shows in a tree, with Prolog's variables.
*/

%!  numbered_rules(+Grammar, -Start, -Rules:list) is det.
%
%   Rules are those of shown_rules/2, each with its variables numbered from 0.

numbered_rules(Grammar, Start, Rules) :-
    start_label(Grammar, Label),
    shown_rules(Grammar, Shown),
    maplist(numbered_copy, [Label|Shown], [Start|Rules]).

%!  numbered_copy(+Term, -Copy) is det.
%
%   Copy has a number in the place of each variable of Term.

numbered_copy(Term, Copy) :-
    copy_term(Term, Copy, _),
    numbervars(Copy, 0, _).

%!  structures_grammar(+Start, +Rules:list, +Options, -Grammar) is det.
%
%   Rules are `rule/4` terms whose categories are structures.

structures_grammar(Start, Rules, Options, Grammar) :-
    compile_statements([start(Start, nowhere)|Rules], Statements),
    statements_grammar(Statements, Options, Grammar).

%!  structure_label(+Structure, -Label) is det.
%
%   Label is what a tree has for the category Structure.

structure_label(Structure, Label) :-
    resolved(_Bindings, Structure, Label),
    (   acyclic_term(Label)
    ->  true
    ;   raise(usage, bad_value(category, Structure, 'features that do not contain themselves'))
    ).

resolved(Bindings, Term, Resolved) :-
    (   \+ compound(Term)
    ->  Resolved = Term
    ;   ( Term = ?(_) ; Term = link(_) )
    ->  memberchk(Term-Resolved, Bindings)
    ;   Term = tagged(Tag, Structure)
    ->  memberchk(link(Tag)-Resolved, Bindings),
        resolved(Bindings, Structure, Value),
        Resolved = Value
    ;   mapargs(resolved(Bindings), Term, Resolved)
    ).

%!  logic_value(+Text, -Value) is det.
%
%   Value is the feature value `<Text>`.
%
%   @error `usage` if Text is no expression.

logic_value(Text, Value) :-
    format(string(Category), '[value=<~w>]', [Text]),
    (   text_structure(Category, features(_, [value=Read]))
    ->  Value = Read
    ;   raise(usage, bad_value(feature, Text, 'an expression that a .fcfg file can have'))
    ).
