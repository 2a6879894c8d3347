:- module(hornparse_cache_folder,
          [ cache_file/2,               % +Key, -File
            fetch_bytes/2,              % +File, -Bytes
            open_entry/2,               % +File, -Stream
            store_bytes/2,              % +File, +Bytes
            new_draft/2,                % +File, -Draft
            store_draft/2,              % +File, +Draft
            discard_draft/1             % +Draft
          ]).
:- autoload(library(filesex), [chmod/2]).

/** <module> The folder in which the cache keeps its entries

| Variable             | Effect                                              |
|----------------------|-----------------------------------------------------|
| `HORNPARSE_CACHE`    | the folder, in place of the system's; or `off`      |
| `HORNPARSE_CACHE_MB` | the most that it holds; 500 by default              |

An entry is one file. Its name is a hash of its key and of the versions of
Prolog and of this library, so an entry is never out of date: it is only not
asked for any more, and goes when the room is needed. It holds a checksum and
then its bytes. It is written in one step, so two processes may write it at once.

Nothing here raises an error. A cache that does not work is a cache that is empty.

This file is at work while the rest of the library loads (see compiled_code.pl), so
it uses none of that, not even text/saving.pl.
*/

:- dynamic
    known_version/1,
    free_room/2.                        % Folder, Bytes

%!  cache_file(+Key, -File:atom) is semidet.
%
%   File is where the entry for the term Key belongs. Fails if there is no cache.

cache_file(Key, File) :-
    folder(Folder),
    library_version(Version),
    variant_sha1(Key-Version, Hash),
    atomic_list_concat([Folder, /, Hash, '.hpcache'], File).

folder(Folder) :-
    (   variable('HORNPARSE_CACHE', Chosen)
    ->  downcase_atom(Chosen, Word),
        \+ memberchk(Word, [off, no, false, none, '0']),
        prolog_to_os_filename(Folder, Chosen)
    ;   \+ current_prolog_flag(emscripten, true),
        system_folder(Variable, Below),
        variable(Variable, Given),
        prolog_to_os_filename(Above, Given),
        is_absolute_file_name(Above)
    ->  atom_concat(Above, Below, Folder)
    ).

system_folder('XDG_CACHE_HOME', '/hornparse').
system_folder('LOCALAPPDATA', '/hornparse/Cache') :-
    current_prolog_flag(windows, true).
system_folder('HOME', '/Library/Caches/hornparse') :-
    current_prolog_flag(apple, true).
system_folder('HOME', '/.cache/hornparse').

variable(Name, Value) :-
    quietly(getenv(Name, Value)),
    Value \== ''.

%   Version stands for this Prolog, and for the size and time of each of our
%   source files. If one has changed since the process began, nothing tells which
%   text of it was loaded, and there is no cache.

library_version(Version) :-
    (   known_version(Known)
    ->  true
    ;   ( quietly(find_version(Found)) -> Known = Found ; Known = none ),
        assertz(known_version(Known))
    ),
    Known \== none,
    Version = Known.

find_version(Version) :-
    module_property(hornparse_cache_folder, file(Here)),
    absolute_file_name('../..', Library, [relative_to(Here)]),
    findall(File-Size-Time,
            ( source_below(Library, File),
              size_file(File, Size),
              time_file(File, Time)
            ),
            Stamps),
    statistics(process_epoch, Began),
    get_time(Now),
    \+ ( element(_-_-Changed, Stamps), Changed > Began, Changed =< Now ),
    current_prolog_flag(version, Prolog),
    current_prolog_flag(arch, Machine),
    current_prolog_flag(compiled_at, Build),
    msort(Stamps, Sorted),
    variant_sha1([Prolog, Machine, Build|Sorted], Version).

source_below(Folder, File) :-
    folder_entry(Folder, Name, Path),
    \+ sub_atom(Name, 0, _, _, '.'),
    (   sub_atom(Name, _, _, _, '.')
    ->  File = Path
    ;   exists_directory(Path),
        source_below(Path, File)
    ).

folder_entry(Folder, Name, Path) :-
    directory_files(Folder, Names),
    element(Name, Names),
    atomic_list_concat([Folder, /, Name], Path).

element(Item, [First|Rest]) :-          % member/2, without loading library(lists)
    (   Item = First
    ;   element(Item, Rest)
    ).

%!  fetch_bytes(+File, -Bytes:string) is semidet.
%
%   Bytes are what store_bytes/2 put in File. Fails if it is missing or damaged.

fetch_bytes(File, Bytes) :-
    open_entry(File, In, Bytes),
    close(In).

%!  open_entry(+File, -Stream) is semidet.
%
%   As fetch_bytes/2, with the bytes still to be read from Stream.

open_entry(File, In) :-
    open_entry(File, In, _).

open_entry(File, In, Bytes) :-
    open_file(File, In, Size),
    (   quietly(( read_string(In, 40, Stored),
                  peek_string(In, Size, Bytes)      % far faster than reading
                )),
        checksum(File, Bytes, Checksum),
        atom_string(Checksum, Stored)
    ->  true
    ;   close(In, [force(true)]),
        fail
    ).

open_file(File, In, Size) :-
    quietly(( exists_file(File),
              size_file(File, Size),
              open(File, read, In, [type(binary)])
            )).

:- meta_predicate quietly(0).

quietly(Goal) :-
    catch(Goal, error(_, _), fail),
    !.

%   Two short hashes are three times as quick as SHA-1, and this only has to notice
%   accidents. With the name in it, an entry that was copied over another is damaged.

checksum(File, Bytes, Checksum) :-
    file_base_name(File, Name),
    string_length(Bytes, Length),
    term_hash(Bytes, First),
    variant_hash(Bytes, Second),
    variant_sha1([Name, Length, First, Second], Checksum).

%!  store_bytes(+File, +Bytes:string) is det.
%
%   Try to make Bytes the entry File. The oldest entries make room for it.

store_bytes(File, Bytes) :-
    string_length(Bytes, Length),
    Size is Length + 40,
    capacity(Capacity),
    (   Size =< Capacity,
        new_draft(File, Draft),
        quietly(call_cleanup(( write_entry(File, Bytes, Draft),
                               rename_file(Draft, File)
                             ),
                             remove(Draft)))
    ->  ignore(quietly(make_room(File, Size, Capacity)))
    ;   true
    ).

capacity(Bytes) :-
    (   variable('HORNPARSE_CACHE_MB', Text),
        atom_number(Text, Megabytes)
    ->  Bytes is Megabytes * 1_000_000
    ;   Bytes = 500_000_000
    ).

write_entry(File, Bytes, Draft) :-
    checksum(File, Bytes, Checksum),
    setup_call_cleanup(open(Draft, write, Out, [type(binary)]),
                       ( write(Out, Checksum),
                         write(Out, Bytes),
                         flush_output(Out)
                       ),
                       close(Out, [force(true)])).

remove(File) :-
    ignore(quietly(delete_file(File))).

%!  new_draft(+File, -Draft:atom) is semidet.
%
%   Draft is a name that no other process has, under which to prepare the entry
%   File. Fails if the cache cannot be written.

new_draft(File, Draft) :-
    file_directory_name(File, Folder),
    drafts_folder(Folder, Drafts),
    quietly(make_folders(Folder, Drafts)),
    access_file(Drafts, write),
    current_prolog_flag(pid, Process),
    flag(hornparse_cache_drafts, Count, Count + 1),
    get_time(Now),
    format(atom(Draft), '~w/~d-~d-~6f.draft', [Drafts, Process, Count, Now]).

drafts_folder(Folder, Drafts) :-
    atom_concat(Folder, '/hornparse-drafts', Drafts).

%   Entries hold what is in the user's files, so others may not read them. chmod/2
%   comes last, because loading it stores an entry.

make_folders(Folder, Drafts) :-
    (   exists_directory(Folder)
    ->  make_folder(Drafts)
    ;   make_folder(Drafts),
        ignore(quietly(chmod(Folder, 0o700)))
    ).

make_folder(Folder) :-
    (   exists_directory(Folder)
    ->  true
    ;   file_directory_name(Folder, Above),
        Above \== Folder,
        make_folder(Above),
        ignore(quietly(make_directory(Folder))),    % another process may be quicker
        exists_directory(Folder)
    ).

%!  store_draft(+File, +Draft) is det.
%
%   As store_bytes/2, with the content of Draft if it exists.

store_draft(File, Draft) :-
    (   open_file(Draft, In, Size),
        quietly(call_cleanup(peek_string(In, Size, Bytes), close(In)))
    ->  store_bytes(File, Bytes)
    ;   true
    ).

%!  discard_draft(+Draft) is det.
%
%   Remove Draft, and the file of a longer name in which Prolog prepares a `.qlf`.

discard_draft(Draft) :-
    file_directory_name(Draft, Drafts),
    file_base_name(Draft, Base),
    ignore(quietly(forall(( folder_entry(Drafts, Name, File),
                            sub_atom(Name, _, _, _, Base)
                          ),
                          remove(File)))).

%   The new entry File stays, with as many of the newest as fit beside it. A first
%   run stores a hundred small entries, so for those the room is only counted down.

make_room(File, Size, Capacity) :-
    file_directory_name(File, Folder),
    (   retract(free_room(Folder, Before)),
        Size =< min(Before, 100_000)
    ->  Free is Before - Size
    ;   findall(Entry,
                ( stamped_file(Folder, '*.hpcache', Entry),
                  Entry \= file(_, _, File)
                ),
                Entries),
        sort(0, @>=, Entries, NewestFirst),
        Room is Capacity - Size,
        keep_within(NewestFirst, 2_000, Room, Free),
        remove_old_drafts(Folder)
    ),
    assertz(free_room(Folder, Free)).

stamped_file(Folder, Pattern, file(Time, Size, File)) :-
    folder_entry(Folder, Name, File),
    wildcard_match(Pattern, Name),
    quietly(( time_file(File, Time), size_file(File, Size) )).

%   The number of files is bounded too, so that listing them stays quick.

keep_within([], _, Free, Free).
keep_within([file(_, Size, File)|Files], Count, Room, Free) :-
    (   Size =< Room,
        succ(Fewer, Count)
    ->  Left is Room - Size,
        keep_within(Files, Fewer, Left, Free)
    ;   remove(File),
        keep_within(Files, Count, Room, Free)
    ).

%   A process that is killed leaves its draft.

remove_old_drafts(Folder) :-
    drafts_folder(Folder, Drafts),
    get_time(Now),
    forall(( stamped_file(Drafts, '*.draft*', file(Time, _, Draft)),
             Time < Now - 3600
           ),
           remove(Draft)).
