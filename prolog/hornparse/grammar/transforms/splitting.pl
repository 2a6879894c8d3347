:- module(hornparse_transform_splitting,
          [ new_start//3,               % +Rules, +Start0, -Start
            wrap_words//2,              % +Rules, +Start
            split_rules//3              % +Rules, +Start, :Long
          ]).
:- use_module(library(apply), [foldl/4, foldl/5]).
:- use_module(library(lists), [member/2]).
:- use_module(fresh_names, [taken_names/3, helper_name/4]).

/** <module> Steps that add helper categories with one rule each

Like all steps, these describe a list of the new rules and their actions; see
restoring.pl. A helper's rule is `helper(Rule, Action)`, and may be repeated.
*/

:- meta_predicate split_rules(+, +, 1, ?, ?).

%!  new_start(+Rules, +Start0, -Start)// is det.
%
%   Start is a new start symbol, which occurs in no body.

new_start(Rules, Start0, Start) -->
    { taken_names(Rules, Start0, Names),
      helper_name(Names, start, [Start0, 0], Start)
    },
    [ rule(Start, [cat(Start0)], 1.0, nowhere),
      action(Start, [cat(Start0)], [Tree], Tree, [])
    ],
    foldl(kept, Rules).

kept(Rule) --> [Rule].

%!  wrap_words(+Rules, +Start)// is det.
%
%   A word with sisters gets a category of its own.

wrap_words(Rules, Start) -->
    { taken_names(Rules, Start, Names) },
    foldl(wrap_rule(Names), Rules).

wrap_rule(Names, rule(Head, Body0, Weight, Place)) -->
    (   { Body0 = [_, _|_] }
    ->  foldl(wrap_item(Names, Place), Body0, Body)
    ;   { Body = Body0 }
    ),
    [rule(Head, Body, Weight, Place)].

wrap_item(Names, Place, Item, cat(Name)) -->
    (   { Item = word(Word) }
    ->  { item_name(Item, Wish),
          helper_name(Names, Item, [Wish], Name)
        },
        [helper(rule(Name, [Item], 1.0, Place),
                action(Name, [Item], [Word], Word, []))]
    ;   { Item = cat(Name) }
    ).

item_name(cat(Name), Name).
item_name(word(Word), Name) :-
    atom_codes(Word, Codes),
    (   forall(member(Code, Codes), code_type(Code, prolog_identifier_continue))
    ->  atom_concat(w_, Word, Name)
    ;   Name = w
    ).

%!  split_rules(+Rules, +Start, :Long)// is det.
%
%   A body of three items or more for which call(Long, Body) holds is folded
%   from the left into rules of two. Bodies that begin alike share helpers.

split_rules(Rules, Start, Long) -->
    { taken_names(Rules, Start, Names) },
    foldl(split_rule(Names, Long), Rules).

split_rule(Names, Long, Rule) -->
    (   { Rule = rule(Head, Body, Weight, Place),
          Body = [First, Second, Third|Items],
          call(Long, Body)
        }
    ->  pair(Names, Place, First, Second, [A, B], [A, B|Tail]-Tail, Run0),
        longer_runs(Items, Third, Names, Place, Run0, Run, Last),
        [ rule(Head, [Run, Last], Weight, Place),
          action(Head, [Run, Last], [Sisters-[Z], Z], tree(Head, Sisters), [])
        ]
    ;   [Rule]
    ).

%   The value of a helper is its sisters, as a difference list.

longer_runs([], Last, _, _, Run, Run, Last) --> [].
longer_runs([Next|Items], Item, Names, Place, Run0, Run, Last) -->
    pair(Names, Place, Run0, Item, [Sisters-[B|Tail], B], Sisters-Tail, Run1),
    longer_runs(Items, Next, Names, Place, Run1, Run, Last).

pair(Names, Place, Left, Right, Values, Value, cat(Name)) -->
    { item_name(Left, LeftName),
      item_name(Right, RightName),
      helper_name(Names, Left-Right, [LeftName, '_', RightName], Name)
    },
    [helper(rule(Name, [Left, Right], 1.0, Place),
            action(Name, [Left, Right], Values, Value, []))].
