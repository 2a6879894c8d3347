:- module(hornparse_summaries,
          [ summary/2                   % +Term, -Text
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [append/3]).
:- use_module('../../grammar/grammar', [grammar_property/2]).
:- use_module('../../grammar/labels', [start_label/2]).
:- use_module('../../grammar/notation', [label_text/2]).
:- use_module('../../text/columns', [visible_text/2]).
:- use_module(figures, [counted_text/3]).
:- autoload('../../strategies/tracing/trace', [trace_part/2]).
:- autoload('../../dependency/rules/drules', [drules_property/2]).
:- autoload('../../constituency/model', [treebank_model_property/2]).

/** <module> A few words in the place of a handle or a large term */

%!  summary(+Term, -Text:string) is semidet.
%
%   Fails for a term that only looks like one of ours, and for a handle that
%   was freed. It binds nothing and parses nothing.

summary(Term, Text) :-
    findall(Plain,
            catch(( once(description(Term, Format, Arguments)),
                    format(string(Plain), Format, Arguments)
                  ),
                  error(hornparse(usage, _), _),
                  fail),
            [Found]),
    visible_text(Found, Text).

description(grammar(Number), 'grammar ~w: ~w, start ~w', [Name, Rules, Start]) :-
    grammar_property(grammar(Number), name(Name)),
    grammar_property(grammar(Number), rules(Count)),
    counted_text(Count, rule, Rules),
    start_label(grammar(Number), Label),
    label_text(Label, Start).
description(dependency_grammar(Vocabulary), 'dependency grammar ~w', [Name]) :-
    drules_property(dependency_grammar(Vocabulary), name(Name)).
description(treebank_model(Number), '~w model of ~w', [Kind, Trees]) :-
    treebank_model_property(treebank_model(Number), kind(Kind)),
    treebank_model_property(treebank_model(Number), trees(Count)),
    counted_text(Count, tree, Trees).
description(forest(Grammar, Words, _, _, Graph), 'forest~w for "~w"', [Size, Sentence]) :-
    subsumes_term(grammar(_), Grammar),
    sentence(Words, Sentence),
    (   Graph == deferred
    ->  Size = ''
    ;   Graph = graph(Count, _),
        counted_text(Count, tree, Trees),
        string_concat(" of ", Trees, Size)
    ).
description(Trace, 'trace of ~w: ~w for "~w"', [Name, Size, Sentence]) :-
    functor(Trace, trace, _),
    maplist(trace_part(Trace), [algorithm(Name), words(Words), steps(Steps)]),
    atom(Name),
    is_list(Steps),
    ( Steps = [Step|_] -> subsumes_term(step(_, _, _, _, _, _), Step) ; true ),
    length(Steps, Count),
    counted_text(Count, step, Size),
    sentence(Words, Sentence).

sentence(Words, Text) :-
    is_list(Words),
    length(First, 12),
    (   append(First, [_|_], Words)
    ->  append(First, ['...'], Shown)
    ;   Shown = Words
    ),
    maplist(atomic, Shown),
    atomic_list_concat(Shown, ' ', Text).
