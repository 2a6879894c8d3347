:- module(hornparse_rescoring,
          [ score_weights/2,            % +Symbols, -Weights
            rescored_items/3            % +Vertex, +Evidence, -Items
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [include/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../engine/viterbi/viterbi_tables', [cost_log/2]).
:- use_module(attachments, [attach/7, head_side/5, leaf_head/4]).
:- use_module(odds, [class_odds/3]).

/** <module> The PCFG's forest, scored by all the models together

A tree's score is a weighted sum over its steps: of the PCFG's log probability, of
the log odds that span_odds.pl gives the step's label, and of the logarithms of
attachments.pl. The last depend on head words, which the forest does not tell
apart. So from the words up, each vertex is split into _items_, one for each head:

    item(Cost, Head-Chain, Ways, Bracket, Free)

Cost is the negated score of the best subtree, and Ways are as k_best.pl wants them.
Chain has the labels of the phrases over just these words, from the top down. Bracket
is what the item adds to a tree: bracket(From, To, Label, Repeats), tag(To, Tag) or
`none`. Repeats tells the upper NP of (NP (NP ...)) from the lower. Free is a variable.

The weights here and in attachments.pl were chosen on held-out Penn and Icelandic trees.
*/

%!  score_weights(+Symbols:list, -Weights) is det.
%
%   Weights is weights(Pcfg, Whole, Part, Bracket): those of the PCFG and of the log odds
%   of a phrase and of a part of one, and what each phrase adds. The PCFG knows more, and
%   so counts for more, if its Symbols show that the splits for English found their labels.

score_weights(Symbols, Weights) :-
    (   member(marked(_, _-Marks), Symbols),
        memberchk(finite, Marks)
    ->  Weights = weights(0.55, 0.2, 0.15, -0.45)
    ;   Weights = weights(0.5, 0.3, 0.15, -0.45)
    ).

%   How many heads a vertex keeps.

most_items(6).

%!  rescored_items(+Vertex, +Evidence:dict, -Items:list) is det.
%
%   Items are those of a Vertex of viterbi_forest.pl, the cheapest first. A vertex that
%   is met again on the way down from itself has none, which cuts cycles of unary rules.
%
%   Evidence has the `weights`; by the numbers of the PCFG's tables, the `symbols`, their
%   `roles` and their `classes` of span; `counts` and `sentence` for attach/7; by position
%   the `words` and their `readings`; and by first and last position each span's `odds`.

rescored_items(vertex(Node, Edges, _, Known), Evidence, Items) :-
    (   nonvar(Known)
    ->  Known = found(Found),
        ( var(Found) -> Items = [] ; Items = Found )
    ;   Known = found(Found),
        node_step(Node, Evidence, Step),
        edge_ways(Edges, Step, Evidence, Pairs),
        keysort(Pairs, ByHead),
        group_pairs_by_key(ByHead, Groups),
        group_items(Groups, Node, Unsorted),
        sort(1, @=<, Unsorted, Sorted),
        most_items(Most),
        ( length(Items, Most), append(Items, _, Sorted) -> true ; Items = Sorted ),
        Found = Items
    ).

group_items([], _, []).
group_items([Key-Unsorted|Groups], Node, [item(Cost, Key, Ways, Bracket, _)|Items]) :-
    keysort(Unsorted, Ways),
    Ways = [Cost-way(Note, _)|_],
    Key = _-Chain,
    bracket(Note, Node, Chain, Bracket),
    group_items(Groups, Node, Items).

bracket(hidden, _, _, none).
bracket(leaf(Tag, _), node(_, _, To), _, tag(To, Tag)).
bracket(phrase(Label), node(_, From, To), [_|Below], bracket(From, To, Label, Repeats)) :-
    include(==(Label), Below, Repeats).

%   A step(Role, Note, To, Cost) has what all edges of a vertex share.

node_step(node(Number, From, To), Evidence, step(Role, Note, To, Cost)) :-
    evidence{symbols:Symbols, roles:Roles, classes:Classes, odds:Rows,
             weights:weights(_, Whole, Part, Bracket)} :< Evidence,
    arg(Number, Symbols, Symbol),
    arg(Number, Roles, Role),
    arg(Number, Classes, Class),
    (   Class == 0
    ->  Log = 0
    ;   First is From + 1,
        arg(First, Rows, Row),
        arg(To, Row, Odds),
        class_odds(Odds, Class, Log)
    ),
    (   Symbol = marked(Label, _)
    ->  Note = phrase(Label),
        Cost is -(Whole * Log + Bracket)
    ;   Note = hidden,
        Cost is -Part * Log
    ).

%   Pairs has (Head-Chain)-(Cost-Way) for each edge and each choice of its children's items.

edge_ways(Edges, Step, Evidence, Pairs) :-
    (   Edges = [edge(_, way(Rule, _), Children)|Others],
        nonvar(Children)
    ->  ( Rule = word(Own) -> true ; Rule = rule(Own) ),
        cost_log(Own, Log),
        get_dict(weights, Evidence, weights(Weight, _, _, _)),
        Cost is -Weight * Log,
        children_ways(Children, Cost, Step, Evidence, Pairs, Rest),
        edge_ways(Others, Step, Evidence, Rest)
    ;   Pairs = []
    ).

children_ways([], Cost, step(Role, phrase(Tag), Position, _), Evidence,
              [(Head-[])-(Cost-way(leaf(Tag, Word), []))|Pairs], Pairs) :-
    evidence{words:Words, readings:All} :< Evidence,
    arg(Position, Words, Word),
    arg(Position, All, Readings),
    memberchk(reading(Tag, _, Probability, _), Readings),
    leaf_head(Role, Position, Probability, Head).
children_ways([First|More], RuleCost, step(Role, Note, _, SpanCost), Evidence, Pairs, Rest) :-
    evidence{counts:Counts, sentence:Sentence} :< Evidence,
    Cost is RuleCost + SpanCost,
    pieces(First, Evidence, LeftRole, Lefts),
    (   More = [Second]
    ->  pieces(Second, Evidence, RightRole, Rights),
        head_side(Counts, Role, LeftRole, RightRole, Side)
    ;   Side-Rights = none-[none]
    ),
    pairings(Lefts, Rights, join(Counts, Sentence, Role, Side, Note, Cost), Pairs, Rest).

%   Pieces has Piece-Item for each item of Vertex, as attach/7 takes it.

pieces(Vertex, Evidence, Role, Pieces) :-
    Vertex = vertex(node(Number, From, To), _, _, _),
    get_dict(roles, Evidence, Roles),
    arg(Number, Roles, Role),
    rescored_items(Vertex, Evidence, Items),
    item_pieces(Items, Role, From, To, Pieces).

item_pieces([], _, _, _, []).
item_pieces([Item|Items], Role, From, To, [piece(Role, From, To, Head)-Item|Pieces]) :-
    Item = item(_, Head-_, _, _, _),
    item_pieces(Items, Role, From, To, Pieces).

pairings([], _, _) -->
    [].
pairings([Left|Lefts], Rights, Join) -->
    with_each(Rights, Left, Join),
    pairings(Lefts, Rights, Join).

with_each([], _, _) -->
    [].
with_each([Right|Rights], Left, Join) -->
    { Join = join(Counts, Sentence, Role, Side, Note, Base),
      Left = LeftPiece-LeftItem,
      LeftItem = item(LeftCost, _-LeftChain, _, _, _),
      (   Right = RightPiece-RightItem
      ->  RightItem = item(RightCost, _, _, _, _),
          Below = [],
          Items = [LeftItem, RightItem],
          (   Side == 2
          ->  attach(Counts, Sentence, Role, LeftPiece, Side-RightPiece, Head, Log)
          ;   attach(Counts, Sentence, Role, RightPiece, Side-LeftPiece, Head, Log)
          )
      ;   RightCost = 0,
          Below = LeftChain,
          Items = [LeftItem],
          attach(Counts, Sentence, Role, LeftPiece, none, Head, Log)
      ),
      Cost is Base + LeftCost + RightCost - Log,
      ( Note = phrase(Label) -> Chain = [Label|Below] ; Chain = Below )
    },
    [(Head-Chain)-(Cost-way(Note, Items))],
    with_each(Rights, Left, Join).
