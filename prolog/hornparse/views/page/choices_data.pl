:- module(hornparse_choices_data,
          [ choices_data/2              % +Forest, -Data
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module('../../engine/forest', [forest_property/2]).
:- use_module('../../grammar/grammar', [grammar_property/2]).
:- use_module('../../grammar/notation', [label_text/2, rule_text/2]).
:- use_module('../../toolbox/ambiguity/choices', [choices/4]).
:- use_module('../layout/folded_labels', [folded_text/2]).
:- use_module('../text/figures', [counted_text/3]).
:- use_module(analyses_data, [stretch_text/4]).
:- use_module(file_names, [file_title/2]).

/** <module> Where a sentence is ambiguous, as a page takes it */

%!  choices_data(+Forest, -Data:list) is det.
%
%   Data has an object for each choice of Forest, with the `analyses` that
%   compete there. An analysis is decided for by its `name`.

choices_data(Forest, Data) :-
    choices(Forest, [dependent(2)], Choices, _),
    forest_property(Forest, words(Words)),
    forest_property(Forest, grammar(Grammar)),
    maplist(choice_data(Grammar, Words), Choices, Data).

choice_data(Grammar, Words, choice(Constituent, Scope, Share, Analyses, Complete),
            json([where=Where, scope=Scope, share=Size, analyses=Data, complete= @(Complete)])) :-
    part_data(Words, Constituent, Where),
    share_text(Grammar, Share, Size),
    maplist(analysis_data(Grammar, Words), Analyses, Data).

analysis_data(Grammar, Words, analysis(Name, Daughters, Rule, Place, Share),
              json([name=Name, daughters=Parts, rule=Short, places=Places, share=Size])) :-
    maplist(part_data(Words), Daughters, Parts),
    rule_text(Rule, Text),
    folded_text(Text, Short),
    (   ( Place = file(File, Line, _) ; Place = file(File, Line) )
    ->  file_title(File, Title),
        Places = [[Title, Line, Text]]
    ;   Places = []
    ),
    share_text(Grammar, Share, Size).

part_data(Words, Part, [Label, Text]) :-
    (   Part = constituent(From, To, Name)
    ->  label_text(Name, Label),
        stretch_text(Words, From, To, Text)
    ;   Part = word(Word),
        Label = "",
        label_text(Word, Text)
    ).

share_text(Grammar, share(Count, Probability), Text) :-
    counted_text(Count, tree, Trees),
    (   grammar_property(Grammar, probabilistic(true))
    ->  format(string(Text), '~w, ~3g%', [Trees, 100 * Probability])
    ;   Text = Trees
    ).
