import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { connect, createServer, type NetConnectOpts } from 'node:net';

export const HOST = '127.0.0.1';

/** Below the ports that the system hands to outgoing connections, which could take one before its server starts. */
const FIRST_PORT = 20000;
const LAST_PORT = 32767;

async function canListen( port: number ): Promise< boolean > {
	const server = createServer().listen( port, HOST );
	try {
		await once( server, 'listening' );
		return true;
	} catch {
		return false;
	} finally {
		await new Promise( ( resolve ) => server.close( resolve ) );
	}
}

// Holds the UDP port of the same number until this process ends, as a lock against other runs.
async function reserve( port: number ): Promise< boolean > {
	const socket = createSocket( 'udp4' ).bind( port, HOST ).unref();
	try {
		await once( socket, 'listening' );
		return true;
	} catch {
		socket.close();
		return false;
	}
}

/**
 * Checks that a port is free, or finds one that no other run has been given.
 *
 * @param wanted The port, or 0 for any.
 */
export async function freePort( wanted = 0 ): Promise< number > {
	if ( wanted ) {
		if ( await canListen( wanted ) ) {
			return wanted;
		}
		throw new Error(
			`Port ${ wanted } is not free. Choose another with --port.`
		);
	}
	for ( let port = FIRST_PORT; port <= LAST_PORT; port++ ) {
		if ( ( await reserve( port ) ) && ( await canListen( port ) ) ) {
			return port;
		}
	}
	throw new Error( 'No port is free.' );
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
