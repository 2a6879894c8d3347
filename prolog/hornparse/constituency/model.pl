:- module(hornparse_treebank_model,
          [ load_treebank_model/2,      % +Source, -Model
            save_treebank_model/2,      % +File, +Model
            free_treebank_model/1,      % +Model
            treebank_model_property/2,  % +Model, ?Property
            treebank_model_text/2,      % +Model, -Text
            new_model/3,                % +Kind, +Terms, -Model
            model_term/2,               % +Model, ?Term
            model_heads/2,              % +Model, -Table
            model_cache/2,              % +Model, -Trie
            model_memo/4,               % +Model, +Key, :Build, -Value
            model_part/5                % +Model, +Key, +Names, :Load, -Value
          ]).
:- autoload(library(apply), [exclude/3, maplist/3]).
:- autoload(library(lists), [append/2, member/2]).
:- autoload(library(pairs), [group_pairs_by_key/2, map_list_to_pairs/3]).
:- use_module('../support/errors', [raise/2]).
:- autoload('../support/argument_checks', [intact/2]).
:- use_module('../formats/files/cache', [cache_key/3, cached/4]).
:- autoload('../formats/files/model_file', [write_model_file/4, model_text/4]).
:- use_module('../text/reading', [source_name/2, source_snapshot/2]).
:- use_module('../grammar/grammar',
              [new_grammar/3, free_grammar/1, grammar_memo/4, grammar_module/4]).
:- autoload(heads, [head_table/2]).
:- autoload(model_format, [read_model_terms/3]).

/** <module> A trained constituency parser in memory

A model is the terms that model_format.pl lists, and the tables that parsing makes of
them. One sentence needs few of the terms, and the tables are slow to make. So the
terms of each name stay packed in a string, a _section_, until they are asked for, and
for a model that was read from a file the sections and tables go into the cache.
With its tables there, a parse needs none of the _bulky_ sections, so they are fetched
only for saving, or for a table that the cache lacks.

The handle is `treebank_model(Number)`. It borrows the storage and the memos of
a grammar without rules.
*/

:- meta_predicate
    model_memo(+, +, 1, -),
    model_part(+, +, +, 2, -).
:- dynamic
    stored/4,                           % Number, Kind, CacheKey, Place
    section/3,                          % Number, Name, Packed
    unfetched/2,                        % Number, the bytes of its file
    cache/2.                            % Number, Trie

%!  new_model(+Kind, +Terms:list, -Model) is det.
%
%   Kind is `pcfg` or `lexicalized`.

new_model(Kind, Terms, Model) :-
    sections(Terms, Sections),
    new_model(Kind, Sections, none, nowhere, Model).

new_model(Kind, Sections, Key, Place, treebank_model(Number)) :-
    new_grammar([], [start(none)], grammar(Number)),
    forall(member(Name-Packed, Sections), assertz(section(Number, Name, Packed))),
    trie_new(Cache),
    assertz(cache(Number, Cache)),
    assertz(stored(Number, Kind, Key, Place)).

sections(Terms, Sections) :-
    maplist(term_fact, Terms, Facts),
    map_list_to_pairs(term_name, Facts, Named),
    group_pairs_by_key(Named, Groups),
    maplist(packed, Groups, Sections).

%   The choices are nine tenths of a model that has them, and a sentence needs few of
%   them. So each is packed once more, by itself.

term_fact(Term, Fact) :-
    (   ( nonvar(Term) -> Term = choices(_, _) ; Fact = choices(_, _) )
    ->  Term-Fact = choices(Group, Rows)-choices(Group, Packed),
        fast_term_serialized(Rows, Packed)
    ;   Fact = Term
    ).

term_name(Term, Name) :-
    functor(Term, Name, _).

packed(Name-Terms, Name-Packed) :-
    fast_term_serialized(Terms, Packed).

bulky(hashed-_).
bulky(weights-_).

fetch_bulky(Number) :-
    with_mutex(hornparse_treebank_model,
               forall(unfetched(Number, Snapshot),
                      ( stored(Number, _, Key, _),
                        all_sections(Key, Snapshot, _-Sections),
                        sig_atomic(add_bulky(Number, Sections))
                      ))).

add_bulky(Number, Sections) :-
    forall(( member(Name-Packed, Sections), bulky(Name-Packed) ),
           assertz(section(Number, Name, Packed))),
    retractall(unfetched(Number, _)).

section_terms(Number, Name, Terms) :-
    ( bulky(Name-_) -> fetch_bulky(Number) ; true ),
    findall(Packed, section(Number, Name, Packed), Sections),
    maplist(fast_term_serialized, Lists, Sections),
    ( Lists = [Only] -> Terms = Only ; append(Lists, Terms) ).

storage(Model, Number, Kind, Key, Place) :-
    (   Model = treebank_model(Number),
        integer(Number),
        stored(Number, Kind0, Key, Place)
    ->  Kind = Kind0
    ;   raise(usage, not_a_treebank_model(Model))
    ).

%!  model_term(+Model, ?Term) is nondet.
%
%   Term, whose name and arity are given, is one of Model's.

model_term(Model, Term) :-
    storage(Model, Number, _, _, _),
    functor(Term, Name, Arity),
    grammar_module(grammar(Number), Name, unpack(Number, Name, Arity), Module),
    (   Term = choices(Group, _)
    ->  Module:choices(Group, Packed),
        term_fact(Term, choices(Group, Packed))
    ;   call(Module:Term)
    ).

unpack(Number, Name, Arity, Module) :-
    dynamic(Module:Name/Arity),
    section_terms(Number, Name, Terms),
    forall(member(Term, Terms), assertz(Module:Term)).

%!  model_heads(+Model, -Table) is det.
%
%   Table is that of head_table/2 for the rules that Model was trained with.

model_heads(Model, Table) :-
    model_memo(Model, heads, build_heads(Model), Table).

build_heads(Model, Table) :-
    Rule = head_rule(_, _, _),
    findall(Rule, model_term(Model, Rule), Rules),
    head_table(Rules, Table).

%!  model_cache(+Model, -Trie) is det.
%
%   Trie is for tables that are filled bit by bit. It is freed with Model.

model_cache(treebank_model(Number), Trie) :-
    once(cache(Number, Trie)).

%!  model_memo(+Model, +Key:atom, :Build, -Value) is det.
%
%   As grammar_memo/4, but Value may come from the cache. Build must depend on
%   nothing but Model and Key.

model_memo(Model, Part, Build, Value) :-
    storage(Model, Number, _, Key, _),
    grammar_memo(grammar(Number), Part, =(box(empty)), Box),
    (   Box == box(empty)
    ->  cached(Key, Part, settled(Build), Found),
        nb_linkarg(1, Box, Found)
    ;   true
    ),
    Box = box(Value).

%   Copying the tables would take as long as fetching them. One that was just fetched
%   or duplicated has no binding that backtracking could undo, and so can be linked.

settled(Build, Value) :-
    call(Build, Built),
    duplicate_term(Built, Value).

%!  model_part(+Model, +Key:atom, +Names:list(atom), :Load, -Value) is det.
%
%   As model_memo/4, where call(Load, Terms, Value) makes Value of the terms of
%   Model that have these Names.
%
%   @error `model` if Load fails, for then they are damaged.

model_part(Model, Part, Names, Load, Value) :-
    model_memo(Model, Part, loaded(Model, Names, Load), Value).

loaded(Model, Names, Load, Value) :-
    storage(Model, Number, _, _, Place),
    maplist(section_terms(Number), Names, Lists),
    append(Lists, Terms),
    intact(call(Load, Terms, Value), Place).

%!  free_treebank_model(+Model) is det.
%
%   Release the memory of Model. Freeing it again is no error.

free_treebank_model(treebank_model(Number)) :-
    (   retract(stored(Number, _, _, _))
    ->  retractall(section(Number, _, _)),
        retractall(unfetched(Number, _)),
        forall(retract(cache(Number, Cache)), trie_destroy(Cache)),
        free_grammar(grammar(Number))
    ;   true
    ).

%!  treebank_model_property(+Model, ?Property) is nondet.
%
%   Property is kind(Kind), trees(Count), words(DistinctCount), rules(Count), or
%   one of the options `parents`, `markov`, `splits` and `smoothing` of training.
%   An ensemble also has ensemble(true). Semidet if Property is bound.

treebank_model_property(Model, Property) :-
    (   var(Property)
    ->  property(Model, Property)
    ;   once(property(Model, Property))
    ).

property(Model, kind(Kind)) :-
    storage(Model, _, Kind, _, _).
property(Model, Property) :-
    setting(Property),
    model_term(Model, Property).
property(Model, words(Count)) :-
    findall(-, model_term(Model, word(_, _)), Words),
    length(Words, Count).
property(Model, rules(Count)) :-
    findall(-,
            ( model_term(Model, productions(main, _, Bodies)), member(_, Bodies) ),
            Rules),
    length(Rules, Count).

setting(trees(_)).
setting(parents(_)).
setting(markov(_)).
setting(splits(_)).
setting(smoothing(_)).
setting(ensemble(_)).

%!  save_treebank_model(+File, +Model) is det.
%
%   Write Model atomically, gzipped if File ends in `.gz`.

save_treebank_model(File, Model) :-
    all_terms(Model, Kind, Version, Terms),
    write_model_file(File, Kind, Version, Terms).

%!  treebank_model_text(+Model, -Text:string) is det.
%
%   Text is what save_treebank_model/2 writes.

treebank_model_text(Model, Text) :-
    all_terms(Model, Kind, Version, Terms),
    model_text(Kind, Version, Terms, Text).

%   A model is saved in the oldest format that can hold it.

all_terms(Model, Kind, Version, Terms) :-
    storage(Model, Number, Kind, _, _),
    fetch_bulky(Number),
    ( section(Number, ensemble, _) -> Version = 2 ; Version = 1 ),
    findall(Packed, section(Number, _, Packed), Sections),
    maplist(fast_term_serialized, Lists, Sections),
    append(Lists, Facts),
    maplist(term_fact, Terms, Facts).

%!  load_treebank_model(+Source, -Model) is det.
%
%   Source is a file or `text(Text)`. It is read as data.
%
%   @error `model` if it is foreign, truncated, damaged or too new.

load_treebank_model(Source, Model) :-
    source_snapshot(Source, Snapshot),
    source_name(Source, Name),
    cache_key([Snapshot], treebank_model, Key),
    (   Key == none
    ->  read_sections(Snapshot, Kind-Sections)
    ;   cached(Key, light_sections, light_sections(Key, Snapshot), Kind-Sections)
    ),
    new_model(Kind, Sections, Key, file(Name), Model),
    (   Key \== none,
        memberchk(ensemble-_, Sections)
    ->  Model = treebank_model(Number),
        assertz(unfetched(Number, Snapshot))
    ;   true
    ).

light_sections(Key, Source, Kind-Light) :-
    all_sections(Key, Source, Kind-Sections),
    exclude(bulky, Sections, Light).

all_sections(Key, Source, Found) :-
    cached(Key, sections, read_sections(Source), Found).

read_sections(Source, Kind-Sections) :-
    read_model_terms(Source, Kind, Terms),
    sections(Terms, Sections).
