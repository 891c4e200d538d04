import { expose } from 'comlink';
import { readerJobs } from './readerJobs.ts';

export type ReaderJobs = typeof readerJobs;

expose(readerJobs);
