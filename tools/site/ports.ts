import { once } from 'node:events';
import {
	connect,
	createServer,
	type AddressInfo,
	type NetConnectOpts,
} from 'node:net';

export const HOST = '127.0.0.1';

/**
 * Checks that a port is free.
 *
 * @param port The port wanted, or 0 for any.
 */
export async function freePort( port = 0 ): Promise< number > {
	const server = createServer().listen( port, HOST );
	try {
		await once( server, 'listening' );
		return ( server.address() as AddressInfo ).port;
	} catch {
		throw new Error(
			`Port ${ port } is not free. Choose another with --port.`
		);
	} finally {
		await new Promise( ( resolve ) => server.close( resolve ) );
	}
}

export async function isListening(
	address: NetConnectOpts
): Promise< boolean > {
	const socket = connect( address );
	try {
		await once( socket, 'connect' );
		return true;
	} catch {
		return false;
	} finally {
		socket.destroy();
	}
}
