:- module(hornparse_source_kind,
          [ source_kind/2               % +Source, -Kind
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../support/errors', [raise/3]).
:- use_module('grammars/grammar_file', [grammar_source/2]).
:- use_module('files/model_file', [model_file_kind/2]).
:- use_module('../text/reading', [may_contain/2, read_lines/2]).

/** <module> What kind of thing a parser's file holds */

%!  source_kind(+Source, -Kind) is det.
%
%   Kind is model(ModelKind), `dependency_rules` or `grammar`. A pipe can be
%   read only once, so it is taken for a grammar unread.
%
%   @error `input` if there is no such file.

source_kind(Given, Kind) :-
    grammar_source(Given, Source),
    (   atomic(Source),
        \+ catch(exists_file(Source), error(_, _), fail)
    ->  (   catch(access_file(Source, exist), error(_, _), true)
        ->  Kind = grammar
        ;   raise(input, no_such_file, file(Source))
        )
    ;   model_file_kind(Source, ModelKind)
    ->  Kind = model(ModelKind)
    ;   may_contain(Source, drule),
        read_lines(Source, Lines),
        member(Line, Lines),
        split_string(Line, "(", " \t", ["drule", _|_])
    ->  Kind = dependency_rules
    ;   Kind = grammar
    ).
