:- module(hornparse_graph,
          [ token_field/3,              % +Name, +Token, -Value
            words_graph/2,              % +Words, -Graph
            written_graph/3,            % +Text, +Written, -Graph
            graph_written/2,            % +Graph, -Written
            graph_words/2,              % +Graph, -Words
            graph_tagged_words/2,       % +Graph, -Words
            graph_heads/2,              % +Graph, -Heads
            graph_pairs/2,              % +Graph, -Pairs
            graph_with_pairs/3,         % +Graph0, +Pairs, -Graph
            graph_with_tags/3,          % +Graph0, +Tags, -Graph
            unparsed_graph/2,           % +Graph0, -Graph
            graph_with_comment/3,       % +Graph0, +Comment, -Graph
            unnamed_graph/2,            % +Graph0, -Graph
            named_graph/3,              % +Graph0, +Name, -Graph
            fallback_graph/4,           % +Graph0, +KeepTags, +Reason, -Graph
            graph_multiwords/2,         % +Graph, -Multiwords
            must_be_graph/1             % @Graph
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, foldl/5, maplist/2, maplist/3, maplist/4]).
:- use_module(library(lists), [append/3, last/2, member/2, selectchk/3]).
:- use_module('../support/errors', [raise/2]).

/** <module> A sentence with its dependencies

Dependency grammar gives each word of a sentence one head, and a relation to it.

    ?- words_graph([he, slept], Bare),
       graph_with_pairs(Bare, [2-nsubj, 0-root], Graph),
       graph_heads(Graph, Heads).
    Heads = [2, 0].

A graph is `graph(Tokens, Extras)`. Each word has a token with the ten columns
of CoNLL-U:

    token(Id, Form, Lemma, UPOS, XPOS, Feats, Head, Relation, Deps, Misc)

Id counts from 1. Head is an Id, 0 for the root, or `none`. The rest are atoms
as they stand in the file, `'_'` where nothing is known.

Extras has a term `line(Id, Text)` for each line that is no word: a comment, a
multiword token or an empty node. It stands before the word Id. A parser may also
leave the mark `line(0, unnamed)`; see unnamed_graph/2.
*/

%!  token_field(+Name:atom, +Token, -Value) is det.
%
%   Value is the column Name of Token.

token_field(id,       token(Value, _, _, _, _, _, _, _, _, _), Value).
token_field(form,     token(_, Value, _, _, _, _, _, _, _, _), Value).
token_field(upos,     token(_, _, _, Value, _, _, _, _, _, _), Value).
token_field(head,     token(_, _, _, _, _, _, Value, _, _, _), Value).
token_field(relation, token(_, _, _, _, _, _, _, Value, _, _), Value).

%!  words_graph(+Words:list(atom), -Graph) is det.
%
%   Graph has Words and nothing else.

words_graph(Words, graph(Tokens, [])) :-
    foldl(bare_token('_'), Words, Tokens, 1, _).

bare_token(Misc, Form, token(Id, Form, '_', '_', '_', '_', none, '_', '_', Misc), Id, Next) :-
    Next is Id + 1.

%!  written_graph(+Text:atom, +Written:list, -Graph) is det.
%
%   Graph has the words of the sentence Text, and records how they were written. Written
%   has written(Form, Words, Space) for each token, where Space is `spaced` or `tight`.

written_graph(Text, Written, graph(Tokens, [line(1, Comment)|Extras])) :-
    atom_concat('# text = ', Text, Comment),
    written_lines(Written, 1, Tokens, Extras).

written_lines([], _, [], []).
written_lines([written(Form, Words, Space)|Written], Id, Tokens, Extras) :-
    ( Space == tight -> Misc = 'SpaceAfter=No' ; Misc = '_' ),
    (   Words = [_, _|_]
    ->  foldl(bare_token('_'), Words, Own, Id, Next),
        Last is Next - 1,
        format(atom(Line), '~d-~d\t~w\t_\t_\t_\t_\t_\t_\t_\t~w', [Id, Last, Form, Misc]),
        Extras = [line(Id, Line)|Extras1]
    ;   bare_token(Misc, Form, Token, Id, Next),
        Own = [Token],
        Extras = Extras1
    ),
    append(Own, Tokens1, Tokens),
    written_lines(Written, Next, Tokens1, Extras1).

%!  graph_written(+Graph, -Written:list) is det.
%
%   The reverse of written_graph/3, but Words are whole terms token/10.

graph_written(Graph, Written) :-
    Graph = graph(Tokens, Extras),
    graph_multiwords(Graph, Multiwords),
    written_tokens(Tokens, Multiwords, Extras, Written).

written_tokens([], _, _, []).
written_tokens([Token|Tokens0], Multiwords, Extras, [written(Form, [Token|Others], Space)|Later]) :-
    Token = token(Id, Own, _, _, _, _, _, _, _, OwnMisc),
    (   memberchk(multiword(Id, Last, Form), Multiwords),
        Count is Last - Id,
        Count > 0,
        length(Others, Count),
        append(Others, Tokens, Tokens0)
    ->  findall(Line, member(line(Id, Line), Extras), Lines),
        last(Lines, Misc)
    ;   Form-Others-Misc-Tokens = Own-[]-OwnMisc-Tokens0
    ),
    (   sub_atom(Misc, _, _, _, 'SpaceAfter=No')
    ->  Space = tight
    ;   Space = spaced
    ),
    written_tokens(Tokens, Multiwords, Extras, Later).

%!  graph_words(+Graph, -Words:list(atom)) is det.
%
%   Words are the forms of the words, in order.

graph_words(graph(Tokens, _), Words) :-
    maplist(token_field(form), Tokens, Words).

%!  graph_tagged_words(+Graph, -Words:list) is det.
%
%   Words has Form/Tag for each word, with its XPOS or else its UPOS, or just the
%   Form if it has neither.

graph_tagged_words(graph(Tokens, _), Words) :-
    maplist(tagged_word, Tokens, Words).

tagged_word(token(_, Form, _, UPOS, XPOS, _, _, _, _, _), Word) :-
    (   member(Tag, [XPOS, UPOS]),
        Tag \== '_'
    ->  Word = Form/Tag
    ;   Word = Form
    ).

%!  graph_heads(+Graph, -Heads:list) is det.
%
%   Heads has the head of each word.

graph_heads(graph(Tokens, _), Heads) :-
    maplist(token_field(head), Tokens, Heads).

%!  graph_pairs(+Graph, -Pairs:list(pair)) is det.
%
%   Pairs has Head-Relation for each word.

graph_pairs(graph(Tokens, _), Pairs) :-
    maplist(token_pair, Tokens, Pairs).

token_pair(token(_, _, _, _, _, _, Head, Relation, _, _), Head-Relation).

%!  graph_with_pairs(+Graph0, +Pairs:list(pair), -Graph) is det.
%
%   Graph is Graph0 with a new Head-Relation for each word. Enhanced
%   dependencies and empty nodes belong to the old analysis, so they go. So do the
%   projective head and relation that CoNLL-X has in the last two columns.

graph_with_pairs(graph(Tokens0, Extras0), Pairs, graph(Tokens, Extras)) :-
    maplist(attached, Tokens0, Pairs, Tokens),
    exclude(of_analysis, Extras0, Extras).

attached(token(Id, Form, Lemma, UPOS, XPOS, Feats, _, Old, Deps, Given), Head-Relation,
         token(Id, Form, Lemma, UPOS, XPOS, Feats, Head, Relation, '_', Misc)) :-
    (   Given \== '_',
        ( Given == Old ; atom_number(Deps, _) )
    ->  Misc = '_'
    ;   Misc = Given
    ).

of_analysis(line(_, Text)) :-
    (   Text == ''
    ;   sub_atom(Text, 0, _, _, '# fallback = ')
    ;   id_parts(Text, ".", [_, _], _)
    ),
    !.

id_parts(Text, Separator, Parts, Form) :-
    \+ sub_atom(Text, 0, _, _, #),
    atomic_list_concat([Id, Form|_], '\t', Text),
    split_string(Id, Separator, "", Parts).

%!  graph_with_tags(+Graph0, +Tags:list(atom), -Graph) is det.
%
%   Graph is Graph0 with Tags in the column UPOS.

graph_with_tags(graph(Tokens0, Extras), Tags, graph(Tokens, Extras)) :-
    maplist(tagged, Tokens0, Tags, Tokens).

tagged(token(Id, Form, Lemma, _, XPOS, Feats, Head, Relation, Deps, Misc), Tag,
       token(Id, Form, Lemma, Tag, XPOS, Feats, Head, Relation, Deps, Misc)).

%!  unparsed_graph(+Graph0, -Graph) is det.
%
%   Graph is Graph0 without any dependency.

unparsed_graph(Graph0, Graph) :-
    Graph0 = graph(Tokens, _),
    maplist(no_pair, Tokens, Pairs),
    graph_with_pairs(Graph0, Pairs, Graph).

no_pair(_, none-'_').

%!  graph_with_comment(+Graph0, +Comment:text, -Graph) is det.
%
%   Graph has the line `# Comment` after the comments of Graph0.

graph_with_comment(graph(Tokens, Extras0), Comment, graph(Tokens, Extras)) :-
    normalize_space(atom(Flat), Comment),
    atom_concat('# ', Flat, Text),
    once(( append(Comments, Rest, Extras0),
           \+ ( Rest = [line(1, Next)|_], sub_atom(Next, 0, _, _, #) )
         )),
    append(Comments, [line(1, Text)|Rest], Extras).

%!  unnamed_graph(+Graph0, -Graph) is det.
%
%   Graph is marked, unless it has the comments `sent_id` and `text`, as one that must get
%   them when it is written. Only the writer of a file can give names that differ.

unnamed_graph(graph(Tokens, Extras0), graph(Tokens, Extras)) :-
    (   (   memberchk(line(0, unnamed), Extras0)
        ;   has_comment(sent_id, Extras0),
            has_comment(text, Extras0)
        )
    ->  Extras = Extras0
    ;   append(Extras0, [line(0, unnamed)], Extras)
    ).

has_comment(Key, Extras) :-
    member(line(_, Text), Extras),
    sub_atom(Text, 0, _, _, #),
    split_string(Text, "=", "# ", [Own, _|_]),
    atom_string(Key, Own),
    !.

%!  named_graph(+Graph0, +Name:atomic, -Graph) is det.
%
%   If unnamed_graph/2 marked Graph0, Graph has the comments that it lacked instead.

named_graph(Graph0, Name, Graph) :-
    Graph0 = graph(Tokens, Marked),
    (   selectchk(line(0, unnamed), Marked, Extras0)
    ->  (   has_comment(sent_id, Extras0)
        ->  Extras = Extras0
        ;   atom_concat('# sent_id = ', Name, Line),
            Extras = [line(1, Line)|Extras0]
        ),
        (   has_comment(text, Extras)
        ->  Graph = graph(Tokens, Extras)
        ;   graph_written(graph(Tokens, Extras), Written),
            foldl(written_text, Written, Pieces, []),
            atomic_list_concat(['text = '|Pieces], Comment),
            graph_with_comment(graph(Tokens, Extras), Comment, Graph)
        )
    ;   Graph = Graph0
    ).

written_text(written(Form, _, Space)) -->
    (   { Space == tight }
    ->  [Form]
    ;   [Form, ' ']
    ).

%!  fallback_graph(+Graph0, +KeepTags:boolean, +Reason:text, -Graph) is det.
%
%   Graph stands in for a parse of Graph0. Each word depends on the one before,
%   and the comment `# fallback = Reason` marks it.

fallback_graph(graph(Tokens0, Extras), KeepTags, Reason, Graph) :-
    (   KeepTags == true
    ->  Tokens = Tokens0
    ;   maplist(untagged, Tokens0, Tokens)
    ),
    maplist(chained, Tokens, Pairs),
    graph_with_pairs(graph(Tokens, Extras), Pairs, Chain),
    atom_concat('fallback = ', Reason, Comment),
    graph_with_comment(Chain, Comment, Graph).

untagged(token(Id, Form, _, _, _, _, Head, Relation, Deps, Misc),
         token(Id, Form, '_', '_', '_', '_', Head, Relation, Deps, Misc)).

chained(Token, Head-Relation) :-
    token_field(id, Token, Id),
    Head is Id - 1,
    (   Head =:= 0
    ->  Relation = root
    ;   Relation = dep
    ).

%!  graph_multiwords(+Graph, -Multiwords:list) is det.
%
%   Multiwords has multiword(First, Last, Form) for each token that is
%   written as one and counts as the words First to Last.

graph_multiwords(graph(_, Extras), Multiwords) :-
    findall(multiword(First, Last, Form),
            ( member(line(_, Text), Extras),
              id_parts(Text, "-", [From, To], Form),
              number_string(First, From),
              number_string(Last, To)
            ),
            Multiwords).

%!  must_be_graph(@Graph) is det.
%
%   @error `usage` unless Graph is well formed, with heads inside it.

must_be_graph(Graph) :-
    (   ground(Graph),
        Graph = graph(Tokens, Extras),
        is_list(Tokens),
        is_list(Extras),
        maplist(subsumes_term(line(_, _)), Extras)
    ->  length(Tokens, Length),
        foldl(must_be_token(Length), Tokens, 1, _)
    ;   raise(usage, bad_value(graph, Graph, 'a term graph(Tokens, Extras)'))
    ).

must_be_token(Length, Token, Id, Next) :-
    (   Token = token(Id, Form, Lemma, UPOS, XPOS, Feats, Head, Relation, Deps, Misc),
        atom(Form), atom(Lemma), atom(UPOS), atom(XPOS),
        atom(Feats), atom(Relation), atom(Deps), atom(Misc)
    ->  (   ( Head == none ; integer(Head), between(0, Length, Head) )
        ->  Next is Id + 1
        ;   raise(usage, head_outside(Id, Head, Length))
        )
    ;   raise(usage, bad_token(Id, Token))
    ).
