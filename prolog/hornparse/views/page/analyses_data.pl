:- module(hornparse_analyses_data,
          [ analyses_data/4,            % +Outcome, +Most, -Count, -Data
            stretch_text/4,             % +Words, +From, +To, -Text
            parted_svg/2,               % +Analysis, -Svg
            count_figure/2              % +Count, -Text
          ]).
:- encoding(utf8).
:- use_module(library(apply), [foldl/5, foldl/6, maplist/3]).
:- use_module(library(lists), [append/3, member/2, nth0/3, nth1/3]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module('../../engine/forest', [forest_count/2]).
:- use_module('../../grammar/notation', [item_text/2, label_text/2]).
:- use_module('../layout/differences', [analysis_parts/2, counted_copies/2, tree_daughters/2]).
:- use_module('../layout/folded_labels', [folded_text/2, folded_tree/2]).
:- use_module('../text/figures', [grouped_digits/2, log_probability_value/2, probability_text/2]).
:- use_module(numbering, [number_tables/2, numbered//3, table_items/3]).
:- use_module(outcomes, [drawn_analysis/4, first_analyses/4, outcome_findings/2, outcome_words/2]).
:- autoload('../../engine/probability', [forest_log_probability/2]).
:- autoload('../svg/graph_svg', [graph_svg/3]).
:- autoload('../svg/tree_svg', [tree_svg/3]).
:- autoload(failure_marks, [finding_marks/3]).

/** <module> The trees of a sentence as a page takes them, or why it has none

The reader may set any two analyses side by side. So each part of an analysis
has two numbers, which are the same in every analysis that has the same: one
for the part, and one for the part with its daughters. The lists `parts` and
`shapes` say these in words.
*/

%!  analyses_data(+Outcome, +Most:integer, -Count, -Data) is det.
%
%   Data has the first Most analyses of the Count of Outcome; see outcomes.pl. Of
%   infinitely many, which only grow, it has at most 20.

analyses_data(Outcome, Wanted, Count,
              json([count=Figure, items=Items, parts=Parts, shapes=Shapes, findings=Findings])) :-
    (   Outcome \= parses(_, _),
        forest_count(Outcome, inf)
    ->  Most is min(20, Wanted)
    ;   Most = Wanted
    ),
    first_analyses(Outcome, Most, Analyses, Count),
    count_figure(Count, Figure),
    ( Analyses = [Log-_|_], number(Log) -> forest_log_probability(Outcome, Total) ; Total = none ),
    phrase(foldl(item(Outcome, Total), Analyses, Items), Uses),
    number_tables(Uses, Tables),
    outcome_words(Outcome, Words),
    maplist(table_texts(Tables, Words), [part, shape], [Parts, Shapes]),
    ( Analyses == [] -> outcome_findings(Outcome, Reasons) ; Reasons = [] ),
    findall(json([text=Text, marks=Marks]),
            ( member(Finding-Text, Reasons), finding_marks(Finding, Words, Marks) ),
            Findings).

%!  count_figure(+Count, -Text:string) is det.
%
%   JavaScript would round a large count, so it gets text.

count_figure(Count, Text) :-
    (   Count == inf
    ->  Text = "∞"
    ;   Count = more(Least)
    ->  format(string(Text), 'more than ~d', [Least])
    ;   grouped_digits(Count, Text)
    ).

%!  parted_svg(+Analysis, -Svg:string) is det.
%
%   Svg has a group for each part of Analysis, whose mark the page turns on or off.

parted_svg(tree(Label, Children), Svg) :-
    tree_svg(tree(Label, Children), parts, Svg).
parted_svg(graph(Tokens, Extras), Svg) :-
    graph_svg(graph(Tokens, Extras), parts, Svg).

item(Outcome, Total, Log-Found, json([picture=Svg, root=Root, parts=Numbers|Pairs])) -->
    { drawn_analysis(Outcome, Found, Analysis, Root),
      parted_svg(Analysis, Svg),
      shaped_parts(Analysis, Shaped),
      pairs_keys(Shaped, Plain),
      counted_copies(Plain, Parts),
      counted_copies(Shaped, Shapes),
      phrase(( folded(Found, Analysis), chance(Log, Total) ), Pairs)
    },
    foldl(part_numbers, Parts, Shapes, Numbers).

shaped_parts(Analysis, Pairs) :-
    (   Analysis = tree(_, _)
    ->  tree_daughters(Analysis, Pairs)
    ;   analysis_parts(Analysis, Links),
        findall(Link-[], member(Link, Links), Pairs)
    ).

part_numbers(Part, Shape, [PartNumber, ShapeNumber]) -->
    numbered(part, Part, PartNumber),
    numbered(shape, Shape, ShapeNumber).

%   A plain category may have brackets in its name, and keeps them.

folded(Found, Drawn) -->
    (   { has_compound_label(Found), folded_tree(Drawn, Folded), Folded \== Drawn }
    ->  { parted_svg(Folded, Svg) },
        [folded=Svg]
    ;   []
    ).

has_compound_label(tree(Label, Children)) :-
    ( compound(Label) ; member(Child, Children), has_compound_label(Child) ).

chance(Log, Total) -->
    (   { number(Log) }
    ->  { probability_text(Log, Text) },
        [probability=Text],
        (   { Log > -inf, Total < inf }
        ->  { Ratio is Log - Total, log_probability_value(Ratio, Share) },
            [share=Share]
        ;   []
        )
    ;   []
    ).

table_texts(Tables, Words, Table, Texts) :-
    table_items(Table, Tables, Counted),
    pairs_keys(Counted, Items),
    maplist(part_text(Words), Items, Texts).

part_text(Words, Part, Text) :-
    once(phrase(said(Part, Words), Pieces)),
    atomics_to_string(Pieces, Text).

said(link(Relation, Head, Dependent), Words) -->
    { nth1(Dependent, Words, Word) },
    [Word, ' as ', Relation],
    ( { integer(Head), nth1(Head, Words, Governor) } -> [' of ', Governor] ; [] ).
said(constituent(Label, From, To), Words) -->
    { stretch_text(Words, From, To, Inside),
      folded_text(Label, Name)
    },
    [Name, ' “', Inside, '”'].
said(word(Word), _) -->
    { item_text(word(Word), Text) },
    [Text].
said(link(_, _, _)-_, _) --> [].
said(constituent(Label, _, _)-Daughters, Words) -->
    { folded_text(Label, Name),
      maplist(part_text(Words), Daughters, Texts),
      ( Texts == [] -> Sum = nothing ; atomic_list_concat(Texts, ' + ', Sum) )
    },
    [Name, ' from ', Sum].

%!  stretch_text(+Words:list, +From:integer, +To:integer, -Text:atom) is det.
%
%   Text has the words between two positions. Of many it has those at the ends.

stretch_text(Words, From, To, Text) :-
    Last is To - 1,
    findall(Word, ( between(From, Last, At), nth0(At, Words, Each), label_text(Each, Word) ), All),
    (   All = [A, B, C, _, _|Rest],
        append(_, [Y, Z], Rest)
    ->  Shown = [A, B, C, '…', Y, Z]
    ;   Shown = All
    ),
    atomic_list_concat(Shown, ' ', Text).
