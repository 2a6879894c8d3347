:- module(hornparse_dependency_model,
          [ new_dependency_model/4,     % +Kind, :LoadParser, +Terms, -Model
            read_dependency_model/4,    % +Kind, :LoadParser, +Source, -Model
            save_dependency_model/2,    % +File, +Model
            dependency_model_text/2,    % +Model, -Text
            dependency_model_terms/2,   % +Model, -Terms
            dependency_model_property/2, % +Model, ?Property
            dependency_model_kind/2,    % @Term, -Kind
            must_be_kind/2,             % +Kind, @Model
            model_part/3                % ?Name, +Model, -Part
          ]).
:- autoload(library(lists), [member/2]).
:- use_module('../support/errors', [raise/2]).
:- autoload('../support/argument_checks', [intact/2]).
:- autoload('../text/reading', [source_name/2, source_snapshot/2]).
:- autoload('../formats/files/cache', [cache_key/3, cached/4]).
:- autoload('../formats/files/model_file', [model_text/4, read_model_file/5, write_model_file/4]).
:- autoload('../learning/segmentation/segmenter', [load_segmenter/3]).
:- autoload('../learning/tagger', [load_tagger/2]).

/** <module> What Nivre's and Collins' models share, in memory and in a file

Training gives a list of ground terms, which is also what a file holds. Loading
turns these into three parts that run in turn: a segmenter splits text into
words, a tagger tags them, and a parser attaches them. Only the parser differs
between the two kinds, so each kind passes in its own LoadParser:

    call(LoadParser, +Terms, -Parser, -Facts)

Facts are what dependency_model_property/2 answers. The parts must be plain data, for
they are cached between runs. So a model is an ordinary term that needs no freeing:

    dependency_model(Kind, Facts, Origin, Segmenter, Tagger, Parser)

It is large: pass it on, but do not assert it or collect it with findall/3.
*/

:- meta_predicate
    new_dependency_model(+, 3, +, -),
    read_dependency_model(+, 3, +, -).

%   Version 2 has another segmenter. A model is saved in the version that it came in.

format_version(2).

%!  model_part(?Name:atom, +Model, -Part) is nondet.
%
%   Part is the `segmenter`, `tagger` or `parser` of Model. Det if Name is given.

model_part(segmenter, dependency_model(_, _, _, Segmenter, _, _), Segmenter).
model_part(tagger,    dependency_model(_, _, _, _, Tagger, _),    Tagger).
model_part(parser,    dependency_model(_, _, _, _, _, Parser),    Parser).

:- multifile user:portray/1.
user:portray(Model) :-
    dependency_model_kind(Model, Kind),
    dependency_model_property(Model, sentences(Count)),
    format('<~w_model of ~D sentences>', [Kind, Count]).

%!  new_dependency_model(+Kind:atom, :LoadParser, +Terms:list, -Model) is det.
%
%   Model is made of the Terms that training gave.

new_dependency_model(Kind, LoadParser, Terms, Model) :-
    format_version(Version),
    terms_parts(Version, LoadParser, Terms, nowhere, parts(Facts, Segmenter, Tagger, Parser)),
    fast_term_serialized(Terms, Bytes),
    Model = dependency_model(Kind, Facts, packed(Bytes), Segmenter, Tagger, Parser).

%!  read_dependency_model(+Kind:atom, :LoadParser, +Source, -Model) is det.
%
%   Source is a file or `text(Text)`. It is read as data.
%
%   @error `model` if it is damaged, of another kind, or too new.

read_dependency_model(Kind, LoadParser, Source, Model) :-
    source_snapshot(Source, Snapshot),
    cache_key([Snapshot], Kind, Key),
    cached(Key, parts, file_parts(Kind, LoadParser, Snapshot), Parts),
    Parts = parts(Facts, Segmenter, Tagger, Parser),
    Model = dependency_model(Kind, Facts, read(Snapshot), Segmenter, Tagger, Parser).

file_parts(Kind, LoadParser, Source, Parts) :-
    file_terms(Kind, Source, Version, Terms),
    source_name(Source, Name),
    terms_parts(Version, LoadParser, Terms, file(Name), Parts).

file_terms(Kind, Source, Version, Terms) :-
    format_version(Newest),
    read_model_file(Source, [Kind-Newest], _, Version, Terms).

terms_parts(Version, LoadParser, Terms, Place, parts(Facts, Segmenter, Tagger, Parser)) :-
    intact(( load_segmenter(Version, Terms, Segmenter),
             load_tagger(Terms, Tagger),
             call(LoadParser, Terms, Parser, Facts)
           ),
           Place).

%!  dependency_model_terms(+Model, -Terms:list) is det.
%
%   Model was made of Terms.

dependency_model_terms(Model, Terms) :-
    saved(Model, _, _, Terms).

%!  save_dependency_model(+File, +Model) is det.
%
%   Write Model as text, gzipped if File ends in `.gz`.

save_dependency_model(File, Model) :-
    saved(Model, Kind, Version, Terms),
    write_model_file(File, Kind, Version, Terms).

%!  dependency_model_text(+Model, -Text:string) is det.
%
%   Text is what save_dependency_model/2 would write.

dependency_model_text(Model, Text) :-
    saved(Model, Kind, Version, Terms),
    model_text(Kind, Version, Terms, Text).

%   Only saving needs the terms again. Until then they are one string, which gives the
%   garbage collector no work: the bytes of the file, or the packed result of training.

saved(dependency_model(Kind, _, Origin, _, _, _), Kind, Version, Terms) :-
    (   Origin = read(Snapshot)
    ->  file_terms(Kind, Snapshot, Version, Found)
    ;   Origin = packed(Bytes),
        format_version(Version),
        fast_term_serialized(Found, Bytes)
    ),
    Terms = Found.

%!  dependency_model_property(+Model, ?Property) is nondet.
%
%   Property is kind(Kind) or one of the facts of Model. Semidet if it is bound.

dependency_model_property(dependency_model(Kind, Facts, _, _, _, _), Property) :-
    (   var(Property)
    ->  member(Property, [kind(Kind)|Facts])
    ;   memberchk(Property, [kind(Kind)|Facts])
    ).

%!  dependency_model_kind(@Term, -Kind:atom) is semidet.
%
%   Term is a dependency model, and Kind is `nivre` or `collins`.

dependency_model_kind(Term, Kind) :-
    nonvar(Term),
    Term = dependency_model(Own, _, _, _, _, _),
    atom(Own),
    Kind = Own.

%!  must_be_kind(+Kind:atom, @Model) is det.
%
%   @error `usage` unless Model is a dependency model of Kind.

must_be_kind(Kind, Model) :-
    (   dependency_model_kind(Model, Kind)
    ->  true
    ;   format(atom(Wanted), 'what load_~w_model/2 gives', [Kind]),
        (   dependency_model_kind(Model, Other)
        ->  Shown = Other
        ;   Shown = Model
        ),
        raise(usage, bad_value(model, Shown, Wanted))
    ).
