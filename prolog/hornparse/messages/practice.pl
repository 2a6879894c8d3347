:- module(hornparse_messages_practice, []).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module(wording, [listed//2]).

/** <module> Wording: what a student is told while playing a parser */

:- multifile hornparse_messages:problem//1.

hornparse_messages:problem(practice(What)) --> said(What).

%   How the game stands.

said(your_move(shift_reduce)) -->
    [ 'Shift the next word, or reduce the top of the stack by a rule.' ].
said(your_move(top_down)) -->
    [ 'Expand the first symbol on the stack by a rule, or match it with the next word.' ].
said(your_move(nivre)) -->
    [ 'Link the top of the stack and the next word, or shift or reduce. Name the root last.' ].
said(no_move_left) -->
    [ 'No move is possible from here. A parser would now backtrack: undo a move.' ].
said(accepted) -->
    [ 'The sentence is accepted: you have found a parse.' ].
said(tree_complete) -->
    [ 'Every word has its head: you have found a tree.' ].
said(chart_open(cyk, false)) -->
    [ 'Pick a cell, and then a category that belongs in it.' ].
said(chart_open(earley, false)) -->
    [ 'Pick two positions, and then a dotted rule that spans them.' ].
said(chart_open(_, true)) -->
    [ 'The sentence is parsed, and more can still be added.' ].
said(chart_full(true)) -->
    [ 'Nothing more can be added, and the sentence is parsed.' ].
said(chart_full(false)) -->
    [ 'Nothing more can be added. The start symbol does not span all the words, so the \c
       sentence has no parse.' ].

%   Hints.

said(try(Move, none)) -->
    [ 'A good next move is: ~w.'-[Move] ].
said(try(Move, in_no_tree(Category, From, To))) -->
    [ 'The ~w from ~d to ~d is right, though no parse of the sentence uses it; in a \c
       chart that does no harm. '-[Category, From, To] ],
    said(try(Move, none)).
said(wrong_turn(Number, Wrong, Right)) -->
    said(lost_since(Number, Wrong)),
    [ ' In its place, try: ~w.'-[Right] ].
said(lost_since(Number, Wrong)) -->
    [ 'Move ~d (~w) was legal, but no parse can be reached after it.'-[Number, Wrong] ].
said(no_parse) -->
    [ 'No choice of moves leads to a parse of this sentence.' ].
said(unknown) -->
    [ 'No way to a parse was found from here, but there are too many to try them all.' ].
said(over) -->
    [ 'There is nothing left to do.' ].

%   Why a move is illegal, in any game.

said(no_such_move) -->
    [ 'That is not a move of this parser with this grammar.' ].
said(game_over) -->
    [ 'The parser has finished.' ].
said(nothing_to_shift) -->
    [ 'No word is left to shift.' ].
said(features_clash(Rule, Found)) -->
    [ 'The rule ~w has the right names, but its features or arguments do not unify \c
       with ~w.'-[Rule, Found] ].
said(words_left(Word)) -->
    [ 'The parser accepts only when no word is left, and ~w is still to be read.'-[Word] ].

%   Shift-reduce.

said(wrong_top(Rule, Needed, Found)) -->
    [ 'To reduce by ~w, the stack must end in ~w, but '-[Rule, Needed] ],
    ( { Found == "" } -> [ 'it is empty.' ] ; [ 'it ends in ~w.'-[Found] ] ).
said(goal_fails(Rule)) -->
    [ 'The rule ~w fits the stack, but its goal fails.'-[Rule] ].
said(useless_empty_rule(Rule)) -->
    [ 'The rule ~w has a goal that fails, or makes a category that no other rule \c
       has in its body.'-[Rule] ].
said(not_the_start(Start, Found)) -->
    [ 'The parser accepts only when the stack is just ~w, but '-[Start] ],
    ( { Found == "" } -> [ 'it is empty.' ] ; [ 'it is ~w.'-[Found] ] ).

%   Top-down.

said(still_sought(Symbols)) -->
    [ 'The parser accepts only when the stack is empty, and it still seeks ~w.'-[Symbols] ].
said(nothing_sought) -->
    [ 'The stack is empty, so there is nothing to expand or to match.' ].
said(blocked_by_goal(Goal)) -->
    [ 'The goal ~w comes first on the stack, and it fails.'-[Goal] ].
said(word_on_top(Word)) -->
    [ 'First on the stack is the word ~w. A word is matched, not expanded.'-[Word] ].
said(other_head(Rule, Sought)) -->
    [ 'Only the first symbol on the stack can be expanded. That is ~w, and ~w is not \c
       one of its rules.'-[Sought, Rule] ].
said(category_on_top(Category)) -->
    [ 'First on the stack is the category ~w. Only a word is matched, so expand it.'-
      [Category] ].
said(input_used_up(Word)) -->
    [ 'The parser seeks ~w, but no word is left.'-[Word] ].
said(other_word(Sought, Next)) -->
    [ 'The parser seeks ~w, but the next word is ~w.'-[Sought, Next] ].

%   CYK and Earley.

said(bad_span(Length)) -->
    [ 'A span goes from left to right, between the positions 0 and ~d.'-[Length] ].
said(already_there(Label)) -->
    [ 'The chart already has ~w, and nothing enters twice.'-[Label] ].
said(empty_cell) -->
    [ 'A cell spans at least one word.' ].
said(not_its_category(Category, Word, From, To)) -->
    [ 'The cell from ~d to ~d is the word ~w, and there is no rule ~w -> ~w.'-
      [From, To, Word, Category, Word] ].
said(no_phrase_rule(Category)) -->
    [ 'No rule makes ~w from two categories, so it cannot span several words.'-[Category] ].
said(no_split(Category, From, To, Rules, Unfinished)) -->
    [ 'No two cells that split ~d to ~d hold the daughters of '-[From, To] ],
    (   { append([_, _, _, _], [_|_], Rules) }
    ->  [ 'a rule for ~w'-[Category] ]
    ;   listed(Rules, or)
    ),
    [ '.' ],
    (   { Unfinished = Left-Right }
    ->  [ ' The shorter cell from ~d to ~d is not finished yet.'-[Left, Right] ]
    ;   []
    ).
said(first_item) -->
    [ 'The items of the start rule begin at position 0.' ].
said(nothing_found_yet) -->
    [ 'With its dot at the start an item has found nothing, so it begins and ends at the \c
       same position.' ].
said(scanned_not_predicted) -->
    [ 'The rule of a single word is not predicted. It is scanned, with the dot after the word.' ].
said(word_not_there(Word, To)) -->
    [ 'The word before the dot is ~w, but that is not the word that ends at position ~d.'-
      [Word, To] ].
said(one_word) -->
    [ 'A scanned item spans exactly one word.' ].
said(not_wanted(Category, At)) -->
    [ 'No item that ends at position ~d has ~w after its dot, so nothing asks for this \c
       one.'-[At, Category] ].
said(no_earlier_item(Previous, From)) -->
    [ 'The dot moves one symbol at a time, and the chart has no item ~w that begins at \c
       position ~d.'-[Previous, From] ].
said(nothing_to_pass(Previous, Ends, Symbol, To)) -->
    [ 'The item ~w ends at position '-[Previous] ], listed(Ends, or),
    [ ', but no ~w has been found from there to ~d.'-[Symbol, To] ].
said(item_clash) -->
    [ 'The names fit, but the features or arguments do not unify, or a goal of the rule \c
       fails.' ].

%   Nivre.

said(nothing_to_pop) -->
    [ 'The stack is empty, so there is nothing to reduce.' ].
said(top_without_head(Word)) -->
    [ 'Only a word that has its head can be reduced, and \'~w\' has none yet.'-[Word] ].
said(arc_without(top)) -->
    [ 'An arc joins the top of the stack and the next word, but the stack is empty.' ].
said(arc_without(next_word)) -->
    [ 'An arc joins the top of the stack and the next word, but no word is left.' ].
said(has_a_head(Word, Head)) -->
    [ 'A word has one head, and that of \'~w\' is already \'~w\'.'-[Word, Head] ].
said(unlicensed(Head, Dependent, Side, Function, Others)) -->
    [ 'No rule lets ' ], word(Head), [ ' govern ' ], word(Dependent),
    [ ' on its ~w'-[Side] ],
    (   { Others == [] }
    ->  [ '.' ]
    ;   [ ' as ~w, but only as '-[Function] ], listed(Others, or), [ '.' ]
    ).
said(root_too_early(Word)) -->
    [ 'The root is named when no word is left, and \'~w\' is still to be read.'-[Word] ].
said(several_roots([])) -->
    [ 'The sentence has no words.' ].
said(several_roots([First|Others])) -->
    { maplist(quoted, [First|Others], Words) },
    [ 'A tree has one root, but ' ], listed(Words, and), [ ' have no head.' ].
said(not_a_root(Word)) -->
    [ 'No rule lets ' ], word(Word), [ ' be the root.' ].
said(links_clash) -->
    [ 'Each link has a rule, but no choice of categories fits all of them at once.' ].

word(Name-Categories) -->
    [ '\'~w\' ('-[Name] ],
    ( { Categories == [] } -> [ 'not in the grammar' ] ; listed(Categories, or) ),
    [ ')' ].

quoted(Word, Text) :-
    format(string(Text), "'~w'", [Word]).
