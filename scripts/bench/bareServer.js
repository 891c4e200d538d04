// The least that a service can do: read the request, and send a fixed reply.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';

const reply = readFileSync(process.argv[2]);
const headers = { 'Content-Type': 'text/xml; charset=utf-8', 'Content-Length': reply.length };

const server = createServer((request, response) => {
  request.resume().on('end', () => response.writeHead(200, headers).end(reply));
});
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}/`));
