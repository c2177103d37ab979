-- One script for H2 and PostgreSQL. A series_key is the key's parts, each followed by the character U+0001.
-- The placeholder by_character makes text sort by its characters' codes, whatever the database's locale.

-- On PostgreSQL a change locks the row of its name here: that of a data set or of a part of one. The row outlives both.
create table change_lock (
    name varchar(100) primary key
);

create table dataset (
    name        varchar(64) ${by_character} primary key,
    settings    varchar not null, -- a JSON object
    created_at  timestamp(6) with time zone not null,
    next_run_at timestamp(6) with time zone
);

create table block (
    dataset    varchar(64) ${by_character} not null,
    kind       varchar(32) ${by_character} not null,
    shelf      bigint not null,
    series_key varchar ${by_character} not null,
    bytes      bytea not null,
    primary key (dataset, kind, shelf, series_key)
);

create table run (
    dataset      varchar(64) not null,
    number       bigint not null,
    status       varchar(16) not null,
    requested_by varchar not null,
    requested_at timestamp(6) with time zone not null,
    as_of        date,
    refit        boolean not null,
    started_at   timestamp(6) with time zone,
    finished_at  timestamp(6) with time zone,
    series       bigint not null,
    series_done  bigint not null,
    failure      varchar,
    primary key (dataset, number)
);

create table proposal (
    dataset     varchar(64) ${by_character} not null,
    proposal_id varchar(64) ${by_character} not null,
    run         bigint not null,
    series_key  varchar ${by_character} not null,
    version     integer not null,
    status      varchar(16) not null,
    supplier    varchar,
    proposed    numeric not null,
    quantity    numeric not null,
    unit_cost   numeric,
    due_date    date not null,
    decided_by  varchar,
    decided_at  timestamp(6) with time zone,
    workings    bytea not null,
    primary key (dataset, proposal_id)
);
create unique index proposal_by_series on proposal (dataset, run, series_key);

create table alert (
    dataset    varchar(64) ${by_character} not null,
    run        bigint not null,
    series_key varchar ${by_character} not null,
    kind       varchar(32) ${by_character} not null,
    alert_date date,
    cost       double precision not null,
    message    varchar not null,
    primary key (dataset, run, series_key, kind)
);

create table approved_order (
    dataset         varchar(64) ${by_character} not null,
    proposal_id     varchar(64) ${by_character} not null,
    number          bigint not null,
    series_key      varchar ${by_character} not null,
    supplier        varchar,
    quantity        numeric not null,
    unit_cost       numeric,
    due_date        date not null,
    approved_by     varchar not null,
    approved_at     timestamp(6) with time zone not null,
    acknowledgement bigint,
    counted_until   bigint not null,
    primary key (dataset, proposal_id)
);
create unique index approved_order_by_number on approved_order (dataset, number);
create index approved_order_counted on approved_order (dataset, counted_until, series_key);

create table decision (
    dataset    varchar(64) ${by_character} not null,
    number     bigint not null,
    made_at    timestamp(6) with time zone not null,
    made_by    varchar not null,
    action     varchar(32) not null,
    series_key varchar ${by_character} not null,
    subject    varchar(64) not null,
    quantity   numeric,
    from_date  date,
    to_date    date,
    reason     varchar,
    primary key (dataset, number)
);
create index decision_by_series on decision (dataset, series_key);

-- The columns that db-scheduler asks for.
create table scheduled_tasks (
    task_name            varchar not null,
    task_instance        varchar ${by_character} not null,
    task_data            bytea,
    execution_time       timestamp(6) with time zone not null,
    picked               boolean not null,
    picked_by            varchar,
    last_success         timestamp(6) with time zone,
    last_failure         timestamp(6) with time zone,
    consecutive_failures integer,
    last_heartbeat       timestamp(6) with time zone,
    version              bigint not null,
    priority             smallint,
    primary key (task_name, task_instance)
);
create index scheduled_tasks_in_turn on scheduled_tasks (priority desc, execution_time);
