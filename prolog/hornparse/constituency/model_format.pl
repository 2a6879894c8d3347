:- module(hornparse_treebank_model_format,
          [ read_model_terms/3          % +Source, -Kind, -Terms
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [member/2, nth1/3, same_length/2]).
:- use_module('../support/errors', [raise/3]).
:- use_module('../formats/files/model_file', [read_model_file/5]).
:- use_module('../text/reading', [source_name/2]).
:- autoload(heads, [head_table/2]).

/** <module> The terms of a saved constituency parser

Format version 1 has these terms. A pair in a list is Item-Count.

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

Version 2 is for a lexicalized model that is an ensemble. In place of `choices` it has

| Term                               | Meaning                                   |
|------------------------------------|-------------------------------------------|
| `ensemble(true)`                   | the option of training                    |
| `tags/1`, `usual_tags/1`, `vocabulary/3` | the classes and features of tag_odds.pl |
| `landmarks(Kinds)`                 | for each tag; see landmarks.pl            |
| `span_labels(Labels)`              | the classes of span_odds.pl               |
| `weights/3`                        | those of both perceptrons                 |
| `names(Atoms)`                     | the words and categories of attachments.pl, in order |
| `hashed(Table, Keys, Numbers)`     | its counts; see hashed_counts.pl          |

The large ones among these are checked when they are made into tables.
*/

%!  read_model_terms(+Source, -Kind:atom, -Terms:list) is det.
%
%   Terms are those of the model of Kind in Source.
%
%   @error `model` if it is foreign, truncated, damaged or too new.

read_model_terms(Source, Kind, Terms) :-
    read_model_file(Source, [pcfg-1, lexicalized-2], Kind, Version, Terms),
    source_name(Source, Name),
    findall(Number-Symbol, member(symbol(Number, Symbol), Terms), Numbered),
    compound_name_arguments(Symbols, array, Numbered),
    (   nth1(Index, Terms, Term),
        \+ well_formed(Term, Symbols)
    ->  Line is Index + 1,
        raise(model, damaged_model, file(Name, Line))
    ;   needed(Version, Needed),
        \+ memberchk(Needed, Terms)
    ->  raise(model, damaged_model, file(Name))
    ;   memberchk(tags(Tags), Terms),
        \+ ( Version == 2, memberchk(landmarks(Kinds), Terms), same_length(Tags, Kinds) )
    ->  raise(model, damaged_model, file(Name))
    ;   true
    ).

needed(_, Term) :-
    member(Term, [ trees(_), parents(_), markov(_), splits(_), smoothing(_), word(_, _),
                   symbol(1, hidden(start))
                 ]).
needed(2, Term) :-
    member(Term, [ ensemble(_), tags(_), usual_tags(_), landmarks(_), span_labels(_),
                   weights(tags, _, _), weights(spans, _, _), names(_), hashed(_, _, _)
                 ]).

shape(trees(count)).
shape(parents(any)).
shape(markov(any)).
shape(splits(list(atom))).
shape(smoothing(one_of([true, false]))).
shape(ensemble(one_of([true]))).
shape(head_rule(atom, search, list(atom))).
shape(symbol(symbol, annotated)).
shape(productions(one_of([main, coarse, coarsest]), symbol, counts(list(symbol)))).
shape(word(atom, counts(tag))).
shape(before(any, counts(symbol))).
shape(after(any, counts(symbol))).
shape(choices(atom, list(row))).
shape(tags(list(atom))).
shape(usual_tags(any)).
shape(vocabulary(atom, any, list(atom))).
shape(landmarks(list(one_of([0, 1, 2, 3, 4, 5])))).
shape(span_labels(list(any))).
shape(weights(atom, any, any)).
shape(names(list(atom))).
shape(hashed(one_of([contexts, outcomes]), any, any)).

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
