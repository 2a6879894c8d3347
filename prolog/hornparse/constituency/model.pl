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
            model_memo/4                % +Model, +Key, :Build, -Value
          ]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module('../support/errors', [raise/2, raise/3]).
:- autoload('../formats/files/model_file',
              [read_model_file/5, write_model_file/4, model_text/4]).
:- use_module('../text/reading', [source_name/2]).
:- use_module('../grammar/grammar',
              [new_grammar/3, free_grammar/1, grammar_memo/4, grammar_module/4]).
:- autoload('../formats/files/cache', [cache_key/3, cached/4]).
:- autoload(heads, [head_table/2]).

/** <module> A trained constituency parser, in memory and in a file

Both hold the same terms. A pair in a list is Item-Count.

| Term                               | Meaning                                   |
|------------------------------------|-------------------------------------------|
| `trees(Count)`                     | the size of the treebank                  |
| `parents/1`, `markov/1`, `splits/1`, `smoothing/1` | the options of training |
| `head_rule(Category, Search, Labels)` | a line of the head rules               |
| `symbol(Number, Symbol)`           | a symbol of annotation.pl, in order       |
| `productions(Level, Number, Bodies)` | its rules in the `main`, `coarse` or `coarsest` grammar |
| `word(Word, Numbers)`              | the tags of a word                        |
| `before(Neighbour, Numbers)`       | the symbols with `tag(Tag)` or `edge` before them |
| `after(Neighbour, Numbers)`        | the same, after them                      |
| `choices(Group, Rows)`             | pairs Context-Outcomes; see lexicalized.pl |

The handle is `treebank_model(Number)`. It borrows the storage and the caches of
a grammar without rules.
*/

:- meta_predicate model_memo(+, +, 1, -).
:- dynamic
    stored/3,                           % Number, Kind, Module
    cache/2,                            % Number, Trie
    file_key/2.                         % Number, Key of cached/4

%!  new_model(+Kind, +Terms:list, -Model) is det.
%
%   Kind is `pcfg` or `lexicalized`.

new_model(Kind, Terms, Model) :-
    maplist(fact, Terms, Facts),
    facts_model(Kind, Facts, none, Model).

%   The choices are nine tenths of a lexicalized model, and a sentence needs few of
%   them. They are stored as strings of bytes, which are quick to load.

fact(Term, Fact) :-
    (   Term = choices(Group, Rows)
    ->  fast_term_serialized(Rows, Bytes),
        Fact = packed_choices(Group, Bytes)
    ;   Fact = Term
    ).

facts_model(Kind, Facts, Key, treebank_model(Number)) :-
    new_grammar([], [start(none)], grammar(Number)),
    grammar_module(grammar(Number), terms, store(Facts), Module),
    trie_new(Cache),
    assertz(cache(Number, Cache)),
    assertz(file_key(Number, Key)),
    assertz(stored(Number, Kind, Module)).

store(Facts, Module) :-
    forall(shape(Shape),
           ( functor(Shape, Name, Arity), dynamic(Module:Name/Arity) )),
    dynamic(Module:packed_choices/2),
    assertz(Module:(choices(Group, Rows) :- packed_choices(Group, Bytes),
                                            fast_term_serialized(Rows, Bytes))),
    forall(member(Fact, Facts), assertz(Module:Fact)).

storage(Model, Kind, Module) :-
    (   Model = treebank_model(Number),
        integer(Number),
        stored(Number, Kind0, Module0)
    ->  Kind-Module = Kind0-Module0
    ;   raise(usage, not_a_treebank_model(Model))
    ).

%!  model_term(+Model, ?Term) is nondet.
%
%   Term, whose name and arity are given, is one of Model's.

model_term(Model, Term) :-
    storage(Model, _, Module),
    call(Module:Term).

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
%   As grammar_memo/4. If Model came from a file, Value is also kept between runs,
%   so Build must do nothing but compute it.

model_memo(Model, Key, Build, Value) :-
    storage(Model, _, _),
    Model = treebank_model(Number),
    once(file_key(Number, FileKey)),
    grammar_memo(grammar(Number), Key, cached(FileKey, memo(Key), Build), Value).

%!  free_treebank_model(+Model) is det.
%
%   Release the memory of Model. Freeing it again is no error.

free_treebank_model(treebank_model(Number)) :-
    (   retract(stored(Number, _, _))
    ->  forall(retract(cache(Number, Cache)), trie_destroy(Cache)),
        retractall(file_key(Number, _)),
        free_grammar(grammar(Number))
    ;   true
    ).

%!  treebank_model_property(+Model, ?Property) is nondet.
%
%   Property is kind(Kind), trees(Count), words(DistinctCount), rules(Count), or
%   one of the options `parents`, `markov`, `splits` and `smoothing` of training.
%   Semidet if Property is bound.

treebank_model_property(Model, Property) :-
    (   var(Property)
    ->  property(Model, Property)
    ;   once(property(Model, Property))
    ).

property(Model, kind(Kind)) :-
    storage(Model, Kind, _).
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

%!  save_treebank_model(+File, +Model) is det.
%
%   Write Model atomically, gzipped if File ends in `.gz`.

save_treebank_model(File, Model) :-
    all_terms(Model, Kind, Terms),
    write_model_file(File, Kind, 1, Terms).

%!  treebank_model_text(+Model, -Text:string) is det.
%
%   Text is what save_treebank_model/2 writes.

treebank_model_text(Model, Text) :-
    all_terms(Model, Kind, Terms),
    model_text(Kind, 1, Terms, Text).

all_terms(Model, Kind, Terms) :-
    storage(Model, Kind, Module),
    findall(Term,
            ( shape(Shape),
              functor(Shape, Name, Arity),
              functor(Term, Name, Arity),
              call(Module:Term)
            ),
            Terms).

%!  load_treebank_model(+Source, -Model) is det.
%
%   Source is a file or `text(Text)`. It is read as data.
%
%   @error `model` if it is foreign, truncated, damaged or too new.

load_treebank_model(Source, Model) :-
    cache_key([Source], treebank_model, Key),
    cached(Key, facts, read_facts(Source), Kind-Facts),
    facts_model(Kind, Facts, Key, Model).

read_facts(Source, Kind-Facts) :-
    read_model_file(Source, [pcfg-1, lexicalized-1], Kind, _, Terms),
    source_name(Source, Name),
    findall(Number-Symbol, member(symbol(Number, Symbol), Terms), Numbered),
    compound_name_arguments(Symbols, array, Numbered),
    (   nth1(Index, Terms, Term),
        \+ well_formed(Term, Symbols)
    ->  Line is Index + 1,
        raise(model, damaged_model, file(Name, Line))
    ;   ( setting(Needed) ; member(Needed, [word(_, _), symbol(1, hidden(start))]) ),
        \+ memberchk(Needed, Terms)
    ->  raise(model, damaged_model, file(Name))
    ;   maplist(fact, Terms, Facts)
    ).

shape(trees(count)).
shape(parents(any)).
shape(markov(any)).
shape(splits(list(atom))).
shape(smoothing(one_of([true, false]))).
shape(head_rule(atom, search, list(atom))).
shape(symbol(symbol, annotated)).
shape(productions(one_of([main, coarse, coarsest]), symbol, counts(list(symbol)))).
shape(word(atom, counts(tag))).
shape(before(any, counts(symbol))).
shape(after(any, counts(symbol))).
shape(choices(atom, list(row))).

well_formed(Term, Symbols) :-
    compound(Term),
    compound_name_arguments(Term, Name, Values),
    shape(Shape),
    compound_name_arguments(Shape, Name, Types),
    maplist(has_type(Symbols), Types, Values).

has_type(Symbols, Type, Value) :-
    typed(Type, Value, Symbols).

all_typed([], _, _).
all_typed([Value|Values], Type, Symbols) :-
    typed(Type, Value, Symbols),
    all_typed(Values, Type, Symbols).

typed(any, _, _).
typed(atom, Value, _) :-
    atom(Value).
typed(count, Value, _) :-
    integer(Value),
    between(1, 1_000_000_000_000, Value).
typed(one_of(Values), Value, _) :-
    memberchk(Value, Values).
typed(list(Type), Values, Symbols) :-
    all_typed(Values, Type, Symbols).
typed(counts(Type), [Pair|Pairs], Symbols) :-
    all_typed([Pair|Pairs], counted(Type), Symbols).
typed(counted(Type), Value-Count, Symbols) :-
    typed(count, Count, Symbols),
    typed(Type, Value, Symbols).
typed(search, Search, _) :-
    head_table([head_rule(*, Search, [])], _).
typed(annotated, Symbol, Symbols) :-
    (   Symbol = marked(Category, Above-Marks)
    ->  maplist(maplist(atom), [[Category], Above, Marks])
    ;   Symbol = hidden(part(Phrase, Head, Side, Sisters))
    ->  Phrase = marked(_, _),
        typed(annotated, Phrase, Symbols),
        maplist(atom, [Head, Side]),
        is_list(Sisters)
    ;   Symbol == hidden(start)
    ).
typed(symbol, Number, Symbols) :-
    typed(count, Number, Symbols),
    arg(Number, Symbols, Number-_).
typed(tag, Number, Symbols) :-
    typed(count, Number, Symbols),
    arg(Number, Symbols, Number-marked(_, _)).
typed(row, _-Outcomes, Symbols) :-
    typed(counts(any), Outcomes, Symbols).
